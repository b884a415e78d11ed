package dev.gamut.bench.service;

import dev.gamut.ColorIndex;
import dev.gamut.QueryCursor;
import dev.gamut.bench.harness.BenchException;
import dev.gamut.bench.harness.Job;
import dev.gamut.bench.query.BoxRange;
import dev.gamut.bench.query.RankWindow;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.HdrHistogram.Histogram;

/** Checks built files against a scan, then times their opens and wide queries. */
public record ScaleTrial(List<MixedFile> files, double seconds) implements Job<ScaleTrial.Times[]> {
  private static final int ROUNDS = 5;
  private static final int LAZY_OPENS = 200;
  private static final int CHECKED_OPENS = 5;

  /** Two percentiles of a set of timings. */
  public record Spread(long medianNanos, long p99Nanos) implements Serializable {
    static Spread of(Histogram nanos) {
      return new Spread(nanos.getValueAtPercentile(50), nanos.getValueAtPercentile(99));
    }
  }

  /** What was measured on one file. */
  public record Times(Spread wide, Spread lazyOpen, Spread checkedOpen) implements Serializable {}

  private interface Opener {
    ColorIndex open() throws IOException;
  }

  @Override
  public Times[] run(PrintWriter progress) throws IOException {
    for (MixedFile file : files) {
      progress.printf(
          "%d points: %d answers agree with a scan%n", file.points(), StreamedScan.check(file));
    }
    List<Spread> wide = timeQueries();
    Times[] times = new Times[files.size()];
    for (int i = 0; i < times.length; i++) {
      MixedFile file = files.get(i);
      times[i] =
          new Times(
              wide.get(i),
              timeOpens(() -> ColorIndex.openLazily(file.path()), LAZY_OPENS),
              timeOpens(() -> ColorIndex.open(file.path()), CHECKED_OPENS));
    }
    return times;
  }

  /** Times {@code count} opens, after as many untimed. */
  private static Spread timeOpens(Opener opener, int count) throws IOException {
    Histogram nanos = new Histogram(3);
    for (int i = -count; i < count; i++) {
      long start = System.nanoTime();
      ColorIndex index = opener.open();
      long elapsed = System.nanoTime() - start;
      index.close();
      if (i >= 0) {
        nanos.recordValue(elapsed);
      }
    }
    return Spread.of(nanos);
  }

  /** The files take turns, so that a noisy spell falls on all. The first round is a warm-up. */
  private List<Spread> timeQueries() throws IOException {
    List<WideQueries> all = new ArrayList<>();
    try {
      for (MixedFile file : files) {
        all.add(new WideQueries(file));
      }
      long turnNanos = (long) (seconds * 1e9 / ROUNDS);
      for (WideQueries queries : all) {
        queries.takeTurn(turnNanos);
        queries.nanos.reset();
      }
      for (int round = 0; round < ROUNDS; round++) {
        all.forEach(queries -> queries.takeTurn(turnNanos));
      }
      return all.stream().map(queries -> Spread.of(queries.nanos)).toList();
    } finally {
      all.forEach(queries -> queries.index.close());
    }
  }

  private static final class WideQueries {
    final ColorIndex index;
    final Histogram nanos = new Histogram(3);
    private final QueryCursor cursor;
    private final BoxRange[] rotation;
    private final long[] digests;

    WideQueries(MixedFile file) throws IOException {
      index = ColorIndex.open(file.path());
      cursor = index.newCursor();
      rotation = MixedBoxes.draw(RankWindow.WIDE, MixedBoxes.ROTATION, file.seed());
      digests = Arrays.stream(rotation).mapToLong(box -> MixedBoxes.digest(cursor, box)).toArray();
    }

    /** Goes through the whole rotation until the time has passed. */
    void takeTurn(long turnNanos) {
      long turnStart = System.nanoTime();
      do {
        for (int i = 0; i < rotation.length; i++) {
          long start = System.nanoTime();
          long digest = MixedBoxes.digest(cursor, rotation[i]);
          nanos.recordValue(System.nanoTime() - start);
          if (digest != digests[i]) {
            throw new BenchException("the answer for box " + rotation[i] + " has changed");
          }
        }
      } while (System.nanoTime() - turnStart < turnNanos);
    }
  }
}
