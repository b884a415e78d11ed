package dev.gamut.bench.measure;

import dev.gamut.bench.data.Dataset;
import dev.gamut.bench.engine.Engine;
import dev.gamut.bench.engine.Scan;
import dev.gamut.bench.harness.BenchException;
import dev.gamut.bench.query.AnswerRows;
import dev.gamut.bench.query.During;
import dev.gamut.bench.query.Near;
import dev.gamut.bench.query.QueryKind;
import dev.gamut.bench.query.QueryRange;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;

/**
 * Compares the answers of engines row by row, and fails at the first difference. The one exception
 * is an engine with approximate distances, over points within its tolerance of a circle's border.
 */
public final class Agreement {
  private static final long ABSENT = Long.MIN_VALUE;

  private final String cell;
  private final Dataset data;
  private final QueryKind kind;
  private final AnswerRows firstRows = new AnswerRows();
  private final AnswerRows otherRows = new AnswerRows();

  /** By color, the expected count that no row has matched yet. */
  private final long[] unmatched;

  private int borderCases;

  public Agreement(String cell, Dataset data, QueryKind kind) {
    this.cell = cell;
    this.data = data;
    this.kind = kind;
    unmatched = new long[data.colorCount()];
    Arrays.fill(unmatched, ABSENT);
  }

  /**
   * Goes through the queries while two engines or more have time left. All answer the first query.
   *
   * @return by engine name, how many of its answers were compared
   * @throws BenchException naming the cell, query, engines and color that differ
   */
  public Map<String, Integer> check(
      List<Engine> engines, List<QueryRange> queries, ToLongFunction<Engine> budgetNanos) {
    Map<String, Integer> compared = new LinkedHashMap<>();
    Map<Engine, Long> spentNanos = new LinkedHashMap<>();
    engines.forEach(engine -> spentNanos.put(engine, 0L));
    for (QueryRange range : queries) {
      if (spentNanos.size() < 2) {
        break;
      }
      List<Engine> active = List.copyOf(spentNanos.keySet());
      for (int i = 0; i < active.size(); i++) {
        Engine engine = active.get(i);
        AnswerRows rows = i == 0 ? firstRows : otherRows;
        rows.clear();
        long start = System.nanoTime();
        engine.query(kind, range, rows);
        long spent = spentNanos.merge(engine, System.nanoTime() - start, Long::sum);
        if (spent >= budgetNanos.applyAsLong(engine)) {
          spentNanos.remove(engine);
        }
        if (i > 0) {
          compareOrSettle(active.get(0), engine, range);
        }
        compared.merge(engine.name(), 1, Integer::sum);
      }
    }
    return compared;
  }

  /** How many comparisons differed, but only within an engine's tolerance. */
  public int borderCases() {
    return borderCases;
  }

  private void compareOrSettle(Engine first, Engine second, QueryRange range) {
    try {
      compare(new Pair(first.name(), firstRows, second.name(), otherRows, range));
    } catch (BenchException difference) {
      QueryRange shape = range instanceof During during ? during.shape() : range;
      if (!(shape instanceof Near)) {
        throw difference;
      }
      // The comparison that failed has left its unmatched rows behind.
      Arrays.fill(unmatched, ABSENT);
      settle(first, firstRows, range);
      settle(second, otherRows, range);
      borderCases++;
    }
  }

  /**
   * Holds one side of a difference against the scan, so that a tolerance excuses only its owner.
   */
  private void settle(Engine engine, AnswerRows rows, QueryRange range) {
    double toleranceMetres = engine.distanceToleranceMetres();
    if (toleranceMetres == 0) {
      Engine scan = new Scan(data);
      AnswerRows scanned = new AnswerRows();
      scan.query(kind, range, scanned);
      compare(new Pair(scan.name(), scanned, engine.name(), rows, range));
    } else if (!new BorderCheck(data, range, toleranceMetres).allows(kind, rows)) {
      throw new BenchException(
          "%s: the answer of %s to %s of %s differs from a scan by more than the points within %s m of the border"
              .formatted(cell, engine.name(), kind, range, toleranceMetres));
    }
  }

  private record Pair(
      String expectedName,
      AnswerRows expected,
      String actualName,
      AnswerRows actual,
      QueryRange range) {}

  private void compare(Pair pair) {
    AnswerRows expected = pair.expected();
    AnswerRows actual = pair.actual();
    if (expected.size() != actual.size()) {
      throw mismatch(pair, "the number of rows", expected.size(), actual.size());
    }
    for (int row = 0; row < expected.size(); row++) {
      unmatched[knownColor(pair, expected, row)] = expected.count(row);
    }
    // With equally many rows, matching each once also catches a repeated row on either side.
    for (int row = 0; row < actual.size(); row++) {
      int color = knownColor(pair, actual, row);
      if (unmatched[color] == ABSENT) {
        throw mismatch(pair, "color " + nameOf(color), "no such row", "an extra row");
      }
      if (unmatched[color] != actual.count(row)) {
        throw mismatch(pair, "the count of " + nameOf(color), unmatched[color], actual.count(row));
      }
      if (kind == QueryKind.TOP && color != expected.color(row)) {
        throw mismatch(pair, "place " + (row + 1), nameOf(expected.color(row)), nameOf(color));
      }
      unmatched[color] = ABSENT;
    }
  }

  private int knownColor(Pair pair, AnswerRows rows, int row) {
    int color = rows.color(row);
    if (color < 0 || color >= unmatched.length) {
      String what = "a color id, which must be below " + unmatched.length;
      throw mismatch(pair, what, pair.expected().color(row), pair.actual().color(row));
    }
    return color;
  }

  private String nameOf(int color) {
    return "'" + data.colorNames().get(color) + "'";
  }

  private BenchException mismatch(Pair pair, String what, Object first, Object second) {
    return new BenchException(
        "%s: answers to %s of %s differ in %s: %s gave %s, %s gave %s"
            .formatted(
                cell,
                kind,
                pair.range(),
                what,
                pair.expectedName(),
                first,
                pair.actualName(),
                second));
  }
}
