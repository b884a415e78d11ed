package dev.gamut.bench.measure;

import dev.gamut.bench.engine.Engine;
import dev.gamut.bench.engine.Scan;
import dev.gamut.bench.query.QueryKind;
import dev.gamut.bench.query.Range;
import dev.gamut.bench.query.Rows;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Who runs when, and for how long. In a cell, a fast engine is timed for {@code seconds} and on
 * every query of the rotation at least once. A time-bounded one gets three times as long, and
 * answers as many as it can.
 */
public record Schedule(QueryKind kind, double seconds) {
  private static final int ROUNDS = 5;
  private static final int BOUNDED_TIME_FACTOR = 3;
  private static final double SCAN_CHECK_SHARE = 0.2;
  private static final double LEAD_IN_SHARE = 0.25;

  /** How long an engine may spend on the agreement check of one cell. */
  public long checkNanos(Engine engine) {
    if (engine instanceof Scan) {
      return (long) (SCAN_CHECK_SHARE * seconds * 1e9);
    }
    return engine.isTimeBounded() ? timedNanos(engine) / 2 : Long.MAX_VALUE;
  }

  /** Lets the JIT compiler see all of a workload's windows, mixed, before any is timed. */
  public void warmUp(List<Engine> engines, List<Range> queries) {
    List<Range> mixed = new ArrayList<>(queries);
    Collections.shuffle(mixed, new Random(0));
    for (Engine engine : engines) {
      new Sampler(engine, kind, mixed, 0, new Rows()).takeTurn(timedNanos(engine), 1);
    }
  }

  /**
   * Times a cell in rounds of one turn an engine, so that a noisy spell falls on all of them. Each
   * turn opens with untimed queries from elsewhere in the rotation, which refill the caches that
   * the engine before has emptied.
   */
  public Map<String, Latency> time(List<Engine> engines, List<Range> rotation) {
    Rows rows = new Rows();
    List<Sampler> leadIns = new ArrayList<>();
    List<Sampler> samplers = new ArrayList<>();
    for (Engine engine : engines) {
      leadIns.add(new Sampler(engine, kind, rotation, rotation.size() / 2, rows));
      samplers.add(new Sampler(engine, kind, rotation, 0, rows));
    }
    int queriesPerRound = (rotation.size() + ROUNDS - 1) / ROUNDS;
    for (int round = 0; round < ROUNDS; round++) {
      for (int i = 0; i < engines.size(); i++) {
        Engine engine = engines.get(i);
        long turnNanos = timedNanos(engine) / ROUNDS;
        leadIns.get(i).takeTurn((long) (LEAD_IN_SHARE * turnNanos), 1);
        samplers.get(i).takeTurn(turnNanos, engine.isTimeBounded() ? 1 : queriesPerRound);
      }
    }
    Map<String, Latency> latencies = new LinkedHashMap<>();
    for (int i = 0; i < engines.size(); i++) {
      latencies.put(engines.get(i).name(), samplers.get(i).latency());
    }
    return latencies;
  }

  private long timedNanos(Engine engine) {
    return (long) (seconds * 1e9 * (engine.isTimeBounded() ? BOUNDED_TIME_FACTOR : 1));
  }
}
