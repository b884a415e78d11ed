package dev.gamut.bench.measure;

import dev.gamut.bench.engine.Engine;
import dev.gamut.bench.query.AnswerRows;
import dev.gamut.bench.query.GeoPolygon;
import dev.gamut.bench.query.QueryKind;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Times one engine on a list of outlines. They differ too much in size for a sample, so a pass has
 * a histogram for each, and an outline's time is its median over the passes.
 */
public final class Passes {
  private static final int ROUNDS = 5;
  private static final int WARM_UP_FACTOR = 2;

  /** Of all outlines together, of the median outline, and of preparing all. */
  public record Times(double totalMillis, double medianMicros, double prepareMillis)
      implements Serializable {}

  private final Engine engine;
  private final List<GeoPolygon> outlines;
  private final AnswerRows rows = new AnswerRows();
  private final List<long[]> timedPasses = new ArrayList<>();
  private long prepareNanos;

  private Passes(Engine engine, List<GeoPolygon> outlines) {
    this.engine = engine;
    this.outlines = outlines;
  }

  /**
   * The engines take turns in rounds, and each is timed for at least {@code seconds}. They should
   * have prepared and answered the outlines before, so that the code for both is compiled.
   */
  public static Map<String, Times> time(
      List<Engine> engines, List<GeoPolygon> outlines, double seconds) {
    List<Passes> all = engines.stream().map(engine -> new Passes(engine, outlines)).toList();
    all.forEach(Passes::prepareAfresh);
    System.gc();
    all.forEach(passes -> passes.passFor(WARM_UP_FACTOR * seconds));
    for (int round = 0; round < ROUNDS; round++) {
      for (Passes passes : all) {
        passes.timedPasses.addAll(passes.passFor(seconds / ROUNDS));
      }
    }
    Map<String, Times> byName = new LinkedHashMap<>();
    all.forEach(passes -> byName.put(passes.engine.name(), passes.times()));
    return byName;
  }

  private void prepareAfresh() {
    System.gc();
    long start = System.nanoTime();
    for (GeoPolygon outline : outlines) {
      engine.prepare(outline);
      if (engine.mayPrepareOnFirstUse()) {
        count(outline);
      }
    }
    prepareNanos = System.nanoTime() - start;
  }

  private List<long[]> passFor(double seconds) {
    List<long[]> passes = new ArrayList<>();
    long start = System.nanoTime();
    do {
      passes.add(pass());
    } while (System.nanoTime() - start < seconds * 1e9);
    return passes;
  }

  /** Nanoseconds by outline. */
  private long[] pass() {
    long[] nanos = new long[outlines.size()];
    for (int i = 0; i < nanos.length; i++) {
      long start = System.nanoTime();
      count(outlines.get(i));
      nanos[i] = System.nanoTime() - start;
    }
    return nanos;
  }

  private void count(GeoPolygon outline) {
    rows.clear();
    engine.query(QueryKind.HISTOGRAM, outline, rows);
  }

  private Times times() {
    long[] nanos = new long[outlines.size()];
    Arrays.setAll(nanos, i -> median(timedPasses.stream().mapToLong(pass -> pass[i]).toArray()));
    return new Times(Arrays.stream(nanos).sum() / 1e6, median(nanos) / 1e3, prepareNanos / 1e6);
  }

  private static long median(long[] values) {
    return Arrays.stream(values).sorted().toArray()[(values.length - 1) / 2];
  }
}
