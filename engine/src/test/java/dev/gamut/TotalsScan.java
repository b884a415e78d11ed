package dev.gamut;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;

/** Holds totals, chosen colors and points to the histogram that a scan has given for a range. */
final class TotalsScan {
  private TotalsScan() {}

  /** The cursor has the range, and keeps it. */
  static void checkTotals(QueryCursor cursor, Map<String, DataSet.Sums> expected) {
    assertEquals(expected.values().stream().mapToLong(DataSet.Sums::count).sum(), cursor.total());
    assertEquals(
        expected.values().stream().mapToLong(DataSet.Sums::weight).sum(), cursor.totalWeight());
  }

  static void checkPoints(
      ColorIndex index, QueryCursor cursor, Map<String, DataSet.Sums> expected) {
    Map<Integer, DataSet.Sums> byId = new HashMap<>();
    for (cursor.points(); cursor.next(); ) {
      byId.merge(
          cursor.colorId(),
          new DataSet.Sums(cursor.count(), cursor.weight()),
          (a, b) -> new DataSet.Sums(a.count() + b.count(), a.weight() + b.weight()));
    }
    Map<String, DataSet.Sums> found = new HashMap<>();
    byId.forEach((id, sums) -> found.put(index.colorName(id), sums));
    assertEquals(expected, found);
  }

  /**
   * Limits the cursor's range to one, a few or many colors of any frequency, and returns what is
   * left of the answer.
   */
  static Map<String, DataSet.Sums> choose(
      SplittableRandom random,
      DataSet data,
      ColorIndex index,
      QueryCursor cursor,
      Map<String, DataSet.Sums> expected) {
    Map<String, DataSet.Sums> left = new HashMap<>();
    for (int count = new int[] {1, 1, 1, 2, 5, 200}[random.nextInt(6)]; count > 0; count--) {
      String color =
          switch (random.nextInt(10)) {
            case 0 -> "no such color";
            case 1, 2, 3 -> index.colorName(random.nextInt(index.colorCount()));
            default -> DataSet.pick(random, data.colors);
          };
      cursor.only(index.colorId(color));
      if (expected.containsKey(color)) {
        left.put(color, expected.get(color));
      }
    }
    return left;
  }
}
