package dev.gamut.bench.measure;

import dev.gamut.bench.engine.Engine;
import dev.gamut.bench.engine.Scan;
import dev.gamut.bench.query.QueryRange;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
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
public record Schedule(double seconds) {
  private static final int ROUNDS = 5;
  private static final long PAIRED_TURN_NANOS = 100_000_000;
  private static final int BOUNDED_TIME_FACTOR = 3;
  private static final int WARM_UP_FACTOR = 2;
  private static final int MAX_SETTLING_TURNS = 15;

  /** The JIT compiler has settled once it works for no more than this share of a turn. */
  private static final double SETTLED_SHARE = 0.02;

  private static final double SCAN_CHECK_SHARE = 0.2;
  private static final double LEAD_IN_SHARE = 0.25;

  /** How long an engine may spend on the agreement check of one cell. */
  public long checkNanos(Engine engine) {
    if (engine instanceof Scan) {
      return (long) (SCAN_CHECK_SHARE * seconds * 1e9);
    }
    return engine.isTimeBounded() ? boundedCheckNanos() : Long.MAX_VALUE;
  }

  /** The time for the check of an engine that need not answer the whole rotation. */
  public long boundedCheckNanos() {
    return (long) (seconds * 1e9 * BOUNDED_TIME_FACTOR / 2);
  }

  /** Lets the JIT compiler see all of a workload's windows, mixed, before any is timed. */
  public void warmUp(List<Contestant> contestants, List<QueryRange> queries) {
    List<QueryRange> mixed = new ArrayList<>(queries);
    Collections.shuffle(mixed, new Random(0));
    for (Contestant contestant : contestants) {
      Contestant.Turns turns = contestant.enter(mixed, 0);
      turns.takeTurn(WARM_UP_FACTOR * timedNanos(contestant), 1);
      settle(turns);
    }
  }

  /** On two cores, a compiler that is still at work would slow a workload's first cell. */
  private void settle(Contestant.Turns turns) {
    for (int turn = 0; turn < MAX_SETTLING_TURNS; turn++) {
      long before = compilingMillis();
      turns.takeTurn((long) (seconds * 1e9), 1);
      if (compilingMillis() - before <= SETTLED_SHARE * seconds * 1e3) {
        return;
      }
    }
  }

  /** 0 in a JVM that only interprets. */
  private static long compilingMillis() {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    return compiler == null ? 0 : compiler.getTotalCompilationTime();
  }

  /**
   * Times a cell in rounds of one turn an engine, so that a noisy spell falls on all of them. Each
   * turn opens with untimed queries from elsewhere in the rotation, which refill the caches that
   * the engine before has emptied.
   */
  public Map<String, Latency> time(List<Contestant> contestants, List<QueryRange> rotation) {
    List<Contestant.Turns> leadIns = new ArrayList<>();
    List<Contestant.Turns> timed = new ArrayList<>();
    for (Contestant contestant : contestants) {
      leadIns.add(contestant.enter(rotation, rotation.size() / 2));
      timed.add(contestant.enter(rotation, 0));
    }
    int queriesPerRound = (rotation.size() + ROUNDS - 1) / ROUNDS;
    for (int round = 0; round < ROUNDS; round++) {
      for (int i = 0; i < contestants.size(); i++) {
        Contestant contestant = contestants.get(i);
        long turnNanos = timedNanos(contestant) / ROUNDS;
        leadIns.get(i).takeTurn((long) (LEAD_IN_SHARE * turnNanos), 1);
        timed.get(i).takeTurn(turnNanos, contestant.isTimeBounded() ? 1 : queriesPerRound);
      }
    }
    Map<String, Latency> latencies = new LinkedHashMap<>();
    for (int i = 0; i < contestants.size(); i++) {
      latencies.put(contestants.get(i).name(), timed.get(i).latency());
    }
    return latencies;
  }

  /**
   * Times one round of a paired comparison. All start at the same query, and the order of the turns
   * reverses from round to round, so that a drift in the machine's speed favours nobody.
   */
  public static Map<String, Latency> timeRound(
      List<Contestant> contestants, List<QueryRange> rotation, int round, int rounds) {
    int firstQuery = (int) ((long) round * rotation.size() / rounds);
    int leadInQuery = (firstQuery + rotation.size() / 2) % rotation.size();
    Map<String, Latency> latencies = new LinkedHashMap<>();
    for (int i = 0; i < contestants.size(); i++) {
      Contestant contestant = contestants.get(round % 2 == 0 ? i : contestants.size() - 1 - i);
      Contestant.Turns timed = contestant.enter(rotation, firstQuery);
      contestant
          .enter(rotation, leadInQuery)
          .takeTurn((long) (LEAD_IN_SHARE * PAIRED_TURN_NANOS), 1);
      timed.takeTurn(PAIRED_TURN_NANOS, 1);
      latencies.put(contestant.name(), timed.latency());
    }
    return latencies;
  }

  private long timedNanos(Contestant contestant) {
    return (long) (seconds * 1e9 * (contestant.isTimeBounded() ? BOUNDED_TIME_FACTOR : 1));
  }
}
