package dev.gamut.bench.compare;

import static dev.gamut.bench.report.MarkdownTable.number;

import dev.gamut.ColorIndex;
import dev.gamut.bench.data.DataColumn;
import dev.gamut.bench.data.Dataset;
import dev.gamut.bench.engine.Engine;
import dev.gamut.bench.engine.GamutFile;
import dev.gamut.bench.harness.TempFolder;
import dev.gamut.bench.measure.Agreement;
import dev.gamut.bench.measure.Cell;
import dev.gamut.bench.measure.Contestant;
import dev.gamut.bench.measure.LocalContestant;
import dev.gamut.bench.measure.Schedule;
import dev.gamut.bench.query.AnswerRows;
import dev.gamut.bench.query.QueryKind;
import dev.gamut.bench.query.QueryRange;
import dev.gamut.bench.query.QueryWindow;
import dev.gamut.bench.report.MarkdownTable;
import dev.gamut.bench.workload.BenchWorkload;
import dev.gamut.internal.index.admin.IndexAdmin;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A file that has grown by many appends, beside a fresh build of the same rows. */
public final class GrowthTrial {
  /** An append adds one part in this many of the first build. */
  private static final int DAY_PARTS = 100;

  private static final List<QueryKind> KINDS = List.of(QueryKind.HISTOGRAM, QueryKind.TOP);

  private final Setup setup;
  private final int appends;
  private final MarkdownTable builds =
      new MarkdownTable(
          1,
          List.of(
              "workload",
              "build",
              "first append",
              "median",
              "mean",
              "slowest",
              "build of all",
              "segments",
              "most"));
  private final MarkdownTable queries =
      new MarkdownTable(
          2, List.of("workload", "window", "histogram, fresh", "grown", "top(10), fresh", "grown"));

  /** For each kind, the sum over the cells of the logarithm of grown over fresh. */
  private final double[] logRatios = new double[KINDS.size()];

  private int cellCount;

  private GrowthTrial(Setup setup, int appends) {
    this.setup = setup;
    this.appends = appends;
  }

  public static String run(Setup setup, List<String> workloads, int appends) throws IOException {
    GrowthTrial trial = new GrowthTrial(setup, appends);
    for (String name : workloads) {
      try (TempFolder folder = new TempFolder()) {
        trial.run(BenchWorkload.named(name), folder.path());
      }
    }
    return "Seconds:\n\n%s\nMedian microseconds:\n\n%s\nGrown over fresh, geometric mean: histogram %s, top(10) %s\n"
        .formatted(trial.builds, trial.queries, trial.meanRatio(0), trial.meanRatio(1));
  }

  private String meanRatio(int kind) {
    return number(Math.exp(logRatios[kind] / cellCount));
  }

  private void run(BenchWorkload workload, Path folder) throws IOException {
    int dayRows = Math.max(1, setup.points() / DAY_PARTS);
    Dataset all =
        workload.load(
            new BenchWorkload.Request(
                null, setup.points() + appends * dayRows, setup.axes(), setup.seed()));
    GamutFile fresh = build(all, folder.resolve("fresh"));
    GamutFile grown = build(rows(all, 0, setup.points()), folder.resolve("grown"));
    double[] seconds = new double[appends];
    int segments = 0;
    int mostSegments = 0;
    for (int day = 0; day < appends; day++) {
      int from = setup.points() + day * dayRows;
      GamutFile added = build(rows(all, from, from + dayRows), folder.resolve("day"));
      long start = System.nanoTime();
      ColorIndex.merge(List.of(grown.path(), added.path()), grown.path());
      seconds[day] = (added.cost().buildNanos() + System.nanoTime() - start) / 1e9;
      segments = IndexAdmin.inspect(grown.path()).segmentCount();
      mostSegments = Math.max(mostSegments, segments);
    }
    double[] sorted = Arrays.stream(seconds).sorted().toArray();
    builds.add(
        List.of(
            workload.name(),
            number(grown.cost().buildNanos() / 1e9),
            number(seconds[0]),
            number(sorted[appends / 2]),
            number(Arrays.stream(seconds).sum() / appends),
            number(sorted[appends - 1]),
            number(fresh.cost().buildNanos() / 1e9),
            String.valueOf(segments),
            String.valueOf(mostSegments)));
    try (Engine freshEngine = fresh.open("fresh", null);
        Engine grownEngine = grown.open("grown", null)) {
      timeQueries(workload, all, List.of(freshEngine, grownEngine));
    }
  }

  private void timeQueries(BenchWorkload workload, Dataset data, List<Engine> engines) {
    List<Contestant> contestants = new ArrayList<>();
    for (QueryKind kind : KINDS) {
      engines.forEach(
          engine ->
              contestants.add(
                  new LocalContestant(engine.name() + kind, engine, kind, new AnswerRows())));
    }
    List<QueryWindow> windows = workload.windows(setup.axes());
    List<List<QueryRange>> rotations =
        windows.stream()
            .map(window -> window.rotation(data, setup.rotation(), setup.seed()))
            .toList();
    Schedule schedule = new Schedule(setup.seconds());
    System.gc();
    schedule.warmUp(contestants, rotations.stream().flatMap(List::stream).toList());
    for (int i = 0; i < windows.size(); i++) {
      Cell cell =
          new Cell(
              workload.name(), windows.get(i).name(), schedule.time(contestants, rotations.get(i)));
      List<String> row = new ArrayList<>(List.of(cell.workload(), cell.window()));
      for (QueryKind kind : KINDS) {
        new Agreement(cell.toString(), data, kind)
            .check(engines, rotations.get(i), engine -> schedule.boundedCheckNanos());
        row.add(number(cell.median("fresh" + kind)));
        row.add(number(cell.median("grown" + kind)));
        logRatios[KINDS.indexOf(kind)] +=
            Math.log(cell.median("grown" + kind) / cell.median("fresh" + kind));
      }
      queries.add(row);
      cellCount++;
    }
  }

  private static GamutFile build(Dataset data, Path path) throws IOException {
    return GamutFile.build(data, GamutFile.Recipe.DEFAULTS, path);
  }

  private static Dataset rows(Dataset data, int from, int to) {
    return new Dataset(
        data.columns().stream()
            .map(
                column ->
                    new DataColumn(
                        column.name(),
                        column.unit(),
                        Arrays.copyOfRange(column.values(), from, to)))
            .toList(),
        Arrays.copyOfRange(data.colors(), from, to),
        data.colorNames());
  }
}
