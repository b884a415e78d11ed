package dev.gamut.bench.compare;

import dev.gamut.ColorIndex;
import dev.gamut.QueryCursor;
import dev.gamut.bench.data.Dataset;
import dev.gamut.bench.engine.Engine;
import dev.gamut.bench.engine.GamutFile;
import dev.gamut.bench.harness.BenchException;
import dev.gamut.bench.harness.TempFolder;
import dev.gamut.bench.measure.Contestant;
import dev.gamut.bench.measure.Latency;
import dev.gamut.bench.measure.LocalContestant;
import dev.gamut.bench.measure.Schedule;
import dev.gamut.bench.query.AnswerRows;
import dev.gamut.bench.query.BoxRange;
import dev.gamut.bench.query.QueryKind;
import dev.gamut.bench.query.QueryRange;
import dev.gamut.bench.query.QueryWindow;
import dev.gamut.bench.report.MarkdownTable;
import dev.gamut.bench.workload.BenchWorkload;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Totals and one color's count beside histograms. All workloads are in one JVM and take turns,
 * since one's totals are held to another's histogram.
 */
public final class TotalsTrial {
  private static final List<String> WORKLOADS = List.of("mixed", "longtail");

  /**
   * What is asked of a box. The colors are the most frequent, that of a random point, and a random
   * one.
   */
  private enum Ask {
    HISTOGRAM,
    TOTAL,
    TOP_COLOR,
    LIKELY_COLOR,
    ANY_COLOR,
    DISTINCT,
    POINTS
  }

  private static final int CHECKED_BOXES = 16;

  /** Rows of points that are read, as for the first page of a table. */
  private static final int PAGE = 1000;

  private TotalsTrial() {}

  public static String run(Setup setup) throws IOException {
    List<String> header = new ArrayList<>(List.of("window", "workload"));
    Arrays.stream(Ask.values())
        .forEach(ask -> header.add(ask.name().toLowerCase(Locale.ROOT).replace('_', ' ')));
    MarkdownTable table = new MarkdownTable(2, header);
    try (TempFolder folder = new TempFolder()) {
      List<Subject> subjects = new ArrayList<>();
      for (String name : WORKLOADS) {
        subjects.add(new Subject(name, setup, folder.path().resolve(name)));
      }
      List<Contestant> contestants =
          subjects.stream()
              .flatMap(subject -> Arrays.stream(Ask.values()).map(subject::contestant))
              .toList();
      // The workloads have the same points, and differ in their colors.
      List<QueryWindow> windows = BenchWorkload.named(WORKLOADS.get(0)).windows(setup.axes());
      List<List<QueryRange>> rotations =
          windows.stream()
              .map(window -> window.rotation(subjects.get(0).data, setup.rotation(), setup.seed()))
              .toList();
      Schedule schedule = new Schedule(setup.seconds());
      schedule.warmUp(contestants, rotations.stream().flatMap(List::stream).toList());
      for (int i = 0; i < windows.size(); i++) {
        for (Subject subject : subjects) {
          rotations.get(i).stream().limit(CHECKED_BOXES).forEach(subject::check);
        }
        Map<String, Latency> times = schedule.time(contestants, rotations.get(i));
        for (Subject subject : subjects) {
          List<String> row = new ArrayList<>(List.of(windows.get(i).name(), subject.name));
          Arrays.stream(Ask.values())
              .forEach(
                  ask ->
                      row.add(
                          MarkdownTable.number(
                              Objects.requireNonNull(times.get(subject.name + ask))
                                  .medianMicros())));
          table.add(row);
        }
      }
      subjects.forEach(subject -> subject.index.close());
    }
    return table.toString();
  }

  /** One workload's index. */
  private static final class Subject {
    final String name;
    final Dataset data;
    final ColorIndex index;
    private final QueryCursor cursor;
    private final int topColor;
    private final int[] likelyColors;

    Subject(String name, Setup setup, Path path) throws IOException {
      this.name = name;
      this.data = BenchWorkload.named(name).load(setup.request());
      this.index = ColorIndex.open(GamutFile.build(data, GamutFile.Recipe.DEFAULTS, path).path());
      this.cursor = index.newCursor();
      cursor.top(1).next();
      this.topColor = cursor.colorId();
      this.likelyColors =
          Arrays.copyOf(data.colors(), Math.min(data.pointCount(), setup.rotation()));
    }

    Contestant contestant(Ask ask) {
      Engine engine =
          new Engine() {
            @Override
            public String name() {
              return name + ask;
            }

            @Override
            public boolean isTimeBounded() {
              return ask == Ask.HISTOGRAM || ask == Ask.DISTINCT || ask == Ask.POINTS;
            }

            @Override
            public void query(QueryKind kind, QueryRange range, AnswerRows rows) {
              answer(ask, (BoxRange) range, rows);
            }
          };
      return new LocalContestant(engine, QueryKind.HISTOGRAM);
    }

    private int color(Ask ask, BoxRange box) {
      int draw = box.low(0) ^ box.high(data.axisCount() - 1);
      return switch (ask) {
        case TOP_COLOR -> topColor;
        case LIKELY_COLOR -> likelyColors[Math.floorMod(draw, likelyColors.length)];
        default -> Math.floorMod(draw, data.colorCount());
      };
    }

    private void answer(Ask ask, BoxRange box, AnswerRows rows) {
      cursor.reset();
      for (int axis = 0; axis < data.axisCount(); axis++) {
        if (box.isBounded(axis)) {
          cursor.between(axis, (long) box.low(axis), (long) box.high(axis));
        }
      }
      switch (ask) {
        case HISTOGRAM -> {
          for (cursor.histogram(); cursor.next(); ) {
            rows.add(cursor.colorId(), cursor.count());
          }
        }
        case POINTS -> {
          for (cursor.points(); rows.size() < PAGE && cursor.next(); ) {
            rows.add(cursor.colorId(), cursor.longValue(0));
          }
        }
        case TOTAL -> rows.add(0, cursor.total());
        case DISTINCT -> rows.addDistinct(cursor.distinct());
        default -> rows.add(0, cursor.only(color(ask, box)).total());
      }
    }

    /** Against a scan. */
    void check(QueryRange range) {
      int[] counts = new int[data.colorCount()];
      IntStream.range(0, data.pointCount())
          .filter(range.rowTest(data))
          .forEach(row -> counts[data.colors()[row]]++);
      long total = Arrays.stream(counts).sum();
      long distinct = Arrays.stream(counts).filter(count -> count > 0).count();
      for (Ask ask : Ask.values()) {
        AnswerRows rows = new AnswerRows();
        answer(ask, (BoxRange) range, rows);
        long found = ask == Ask.HISTOGRAM || ask == Ask.POINTS ? rows.size() : rows.count(0);
        long expected =
            switch (ask) {
              case HISTOGRAM, DISTINCT -> distinct;
              case TOTAL -> total;
              case POINTS -> Math.min(PAGE, total);
              default -> counts[color(ask, (BoxRange) range)];
            };
        if (found != expected) {
          throw new BenchException(
              "%s, %s of %s: expected %d, found %d".formatted(name, ask, range, expected, found));
        }
      }
    }
  }
}
