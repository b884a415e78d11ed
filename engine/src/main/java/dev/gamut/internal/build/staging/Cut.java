package dev.gamut.internal.build.staging;

import dev.gamut.internal.build.points.Points;
import dev.gamut.internal.wordram.Bits;
import java.util.Arrays;

/**
 * A place in the order of rows by one axis, then the others, then color id, then weight. It depends
 * only on which rows there are, so the order in which they arrived leaves no trace. Not
 * thread-safe.
 */
final class Cut {
  private static final int MAX_BUCKET_BITS = 14;

  private final RowPile pile;
  private final int axis;
  private final int[] idOfNumber;

  /**
   * Rows before these values of the first {@code depth} columns go first, and so many that equal
   * them.
   */
  private final long[] bound;

  private int depth;
  private long ties;

  /**
   * Finds a cut with {@code least} to {@code most} rows before it, as near {@code ideal} as comes
   * cheap.
   */
  Cut(RowPile pile, int axis, int[] idOfNumber, long least, long ideal, long most) {
    this.pile = pile;
    this.axis = axis;
    this.idOfNumber = idOfNumber;
    this.bound = new long[pile.axisCount() + (pile.isWeighted() ? 2 : 1)];
    long before = 0;
    long low = pile.min(axis);
    long high = pile.max(axis);
    // Each pass narrows the range of one column to the bucket that holds the ideal row.
    while (true) {
      if (low == high) {
        bound[depth++] = low;
        if (depth == bound.length) {
          ties = ideal - before;
          return;
        }
        low = Long.MIN_VALUE;
        high = Long.MAX_VALUE;
      }
      Bucket[] buckets = histogram(low, high);
      int found = 0;
      for (; before + buckets[found].count <= ideal; found++) {
        before += buckets[found].count;
      }
      low = buckets[found].low;
      high = buckets[found].high;
      if (before >= least || before + buckets[found].count <= most) {
        bound[depth++] = before >= least ? low : high;
        ties = before >= least ? 0 : Long.MAX_VALUE;
        return;
      }
    }
  }

  private static final class Bucket {
    long count;
    long low = Long.MAX_VALUE;
    long high = Long.MIN_VALUE;
  }

  private Bucket[] histogram(long low, long high) {
    int shift =
        Math.max(0, Bits.width(high - low) - Math.min(MAX_BUCKET_BITS, Bits.width(pile.count())));
    Bucket[] buckets = new Bucket[(int) ((high - low) >>> shift) + 1];
    Arrays.setAll(buckets, i -> new Bucket());
    pile.forEachBlock(
        (block, count) -> {
          for (int row = 0; row < count; row++) {
            long value = value(block, row, depth);
            if (value >= low && value <= high && compare(block, row) == 0) {
              Bucket bucket = buckets[(int) ((value - low) >>> shift)];
              bucket.count++;
              bucket.low = Math.min(bucket.low, value);
              bucket.high = Math.max(bucket.high, value);
            }
          }
        });
    return buckets;
  }

  private long value(Points block, int row, int column) {
    int axisCount = block.axisCount();
    if (column < axisCount) {
      return block.keys(column == 0 ? axis : column <= axis ? column - 1 : column)[row];
    }
    return column == axisCount ? idOfNumber[block.colors()[row]] : block.weights()[row];
  }

  private int compare(Points block, int row) {
    for (int column = 0; column < depth; column++) {
      long value = value(block, row, column);
      if (value != bound[column]) {
        return 1 - 2 * Bits.less(value, bound[column]);
      }
    }
    return 0;
  }

  /** Copies each row to the pile for its side. */
  void deal(RowPile first, RowPile second) {
    RowPile[] sides = {second, first};
    long[] point = new long[pile.axisCount()];
    pile.forEachBlock(
        (block, count) -> {
          for (int row = 0; row < count; row++) {
            int order = compare(block, row);
            RowPile side = order == 0 && ties-- > 0 ? first : sides[order >>> 31];
            for (int i = 0; i < point.length; i++) {
              point[i] = block.keys(i)[row];
            }
            side.makeRoom();
            side.add(point, block.colors()[row], block.hasWeights() ? block.weights()[row] : 1);
          }
        });
  }
}
