package dev.gamut.internal.structure.capped;

import dev.gamut.internal.query.PointColors;
import dev.gamut.internal.query.Tally;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.wordram.Steps;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The base case by table look-up, for up to 8 points.
 *
 * <p>The points are kept in color order, so the set's coloring is the 7 bits that say where a new
 * color starts, and a query, once in the set's rank space, is an 8-bit mask. One universal table
 * maps the two to the counts of all the colors, packed in 4 bits each.
 */
final class SmallSet {
  static final int MAX_POINTS = 8;

  private static final int COLORING = 4;
  private static final int AXES = 8;

  /** For each axis, 8 ascending coordinates, then for r = 0 to 8 the mask of the first r points. */
  private static final int AXIS_BYTES = 44;

  private static final int PREFIX_MASKS = MAX_POINTS * Integer.BYTES;
  static final int COLORS = AXES + 2 * AXIS_BYTES;

  private static final int[] COUNTS = new int[1 << (2 * MAX_POINTS - 1)];

  static {
    for (int index = 0; index < COUNTS.length; index++) {
      for (int point = 0; point < MAX_POINTS; point++) {
        int color = Integer.bitCount((index >>> MAX_POINTS) & ((1 << point) - 1));
        COUNTS[index] += ((index >>> point) & 1) << (4 * color);
      }
    }
  }

  private SmallSet() {}

  static void write(SectionBuffer out, RankedPoints points) {
    int[] order =
        IntStream.range(0, points.size())
            .boxed()
            .sorted(Comparator.comparing(i -> points.colors()[i]))
            .mapToInt(i -> i)
            .toArray();
    int[] slotOfPoint = new int[order.length];
    int coloring = 0;
    for (int slot = 0; slot < order.length; slot++) {
      slotOfPoint[order[slot]] = slot;
      if (slot > 0 && points.colors()[order[slot]] != points.colors()[order[slot - 1]]) {
        coloring |= 1 << (slot - 1);
      }
    }
    out.appendInt(Node.SMALL_SET).appendInt(coloring);
    for (int axis = 0; axis < 2; axis++) {
      int at = out.reserve(AXIS_BYTES);
      int mask = 0;
      for (int i = 0; i < MAX_POINTS; i++) {
        boolean real = i < order.length;
        mask |= real ? 1 << slotOfPoint[points.at(axis, i)] : 0;
        out.putInt(
            at + i * Integer.BYTES,
            real ? points.coordinates()[axis][points.at(axis, i)] : Integer.MAX_VALUE);
        out.putUnsigned(at + PREFIX_MASKS + i + 1, mask, 1);
      }
    }
    out.append(points.encodeColors(order));
  }

  /** Adds the points in the range to the tally; {@code colors} is scratch. */
  static void count(
      Section section, int node, Range range, PointColors colors, Tally tally, Steps steps) {
    int mask = 0xFF;
    for (int axis = 0; axis < 2; axis++) {
      int at = node + AXES + axis * AXIS_BYTES;
      mask &= below(section, at, range.to(axis)) & ~below(section, at, range.from(axis));
    }
    steps.add(5);
    int coloring = section.getInt(node + COLORING);
    colors.pointAt(section, node + COLORS);
    int starts = (coloring << 1) | 1;
    for (int counts = COUNTS[(coloring << MAX_POINTS) | mask]; counts != 0; counts >>>= 4) {
      tally.addCount(colors.rank(Integer.numberOfTrailingZeros(starts)), counts & 15);
      starts &= starts - 1;
    }
    tally.addWeights(colors, 0, mask, 1);
  }

  /** The mask of the points whose coordinate is below a bound. */
  private static int below(Section section, int axisOffset, int bound) {
    int rank = 0;
    for (int step = MAX_POINTS / 2; step > 0; step >>= 1) {
      rank += section.getInt(axisOffset + (rank + step - 1) * Integer.BYTES) < bound ? step : 0;
    }
    rank += section.getInt(axisOffset + rank * Integer.BYTES) < bound ? 1 : 0;
    return section.getUnsignedByte(axisOffset + PREFIX_MASKS + rank);
  }
}
