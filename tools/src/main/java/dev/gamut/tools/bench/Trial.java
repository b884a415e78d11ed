package dev.gamut.tools.bench;

import dev.gamut.QueryCursor;
import dev.gamut.Structure;
import dev.gamut.UnsupportedQueryException;
import dev.gamut.tools.range.Condition;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The latencies of one workload on one structure, or under the planner. Not thread-safe. */
public final class Trial {
  private static final int WARM_UP_ROUNDS = 4;
  private static final int TIMED_ROUNDS = 6;

  /** Bounds the memory that a very fast query's latencies take. */
  private static final int MAX_RUNS_A_ROUND = 1 << 14;

  private final Workload workload;
  private final @Nullable Structure structure;
  private final QueryCursor cursor;
  private final long[] nanos = new long[TIMED_ROUNDS * MAX_RUNS_A_ROUND];
  private int runs;
  private long colorsFound;

  public Trial(Workload workload, @Nullable Structure structure, QueryCursor cursor) {
    this.workload = workload;
    this.structure = structure;
    this.cursor = cursor;
  }

  /** Warms up and then times, in turns, so that a slow spell of the machine falls on all alike. */
  public static void runAll(List<Trial> trials, long totalNanos) {
    long turnNanos = totalNanos / (WARM_UP_ROUNDS + TIMED_ROUNDS) / trials.size();
    for (int round = 0; round < WARM_UP_ROUNDS + TIMED_ROUNDS; round++) {
      for (Trial trial : trials) {
        if (round == WARM_UP_ROUNDS) {
          trial.runs = 0;
          trial.colorsFound = 0;
        }
        trial.takeTurn(turnNanos);
      }
    }
    trials.forEach(trial -> Arrays.sort(trial.nanos, 0, trial.runs));
  }

  /** Whether the structure takes this kind of query. */
  public boolean isAnswerable() {
    chooseStructure();
    try {
      answer(workload.ranges().get(0));
      return true;
    } catch (UnsupportedQueryException e) {
      return false;
    }
  }

  private void takeTurn(long turnNanos) {
    chooseStructure();
    List<Condition> ranges = workload.ranges();
    int runLimit = runs + MAX_RUNS_A_ROUND;
    long turnStart = System.nanoTime();
    long end;
    do {
      Condition range = ranges.get(runs % ranges.size());
      long start = System.nanoTime();
      colorsFound += answer(range);
      end = System.nanoTime();
      nanos[runs++] = end - start;
    } while (end - turnStart < turnNanos && runs < runLimit);
  }

  private void chooseStructure() {
    if (structure == null) {
      cursor.usingPlanner();
    } else {
      cursor.using(structure);
    }
  }

  /** Sets the range, runs the query and steps through its rows, whose number it returns. */
  private int answer(Condition range) {
    range.applyTo(cursor.reset());
    QueryCursor rows = workload.counts() ? cursor.histogram() : cursor.colors();
    int rowCount = 0;
    while (rows.next()) {
      rowCount++;
    }
    return rowCount;
  }

  public Workload workload() {
    return workload;
  }

  public String structureName() {
    return structure == null ? "planner" : structure.toString();
  }

  public int runs() {
    return runs;
  }

  public double meanColors() {
    return (double) colorsFound / runs;
  }

  /** The least latency that so many percent of the runs did not exceed. */
  public double percentileMicros(int percent) {
    return nanos[(runs * percent + 99) / 100 - 1] / 1e3;
  }
}
