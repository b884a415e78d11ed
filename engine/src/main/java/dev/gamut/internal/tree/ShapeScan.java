package dev.gamut.internal.tree;

import dev.gamut.internal.exact.Rounding;
import dev.gamut.internal.query.Box;
import dev.gamut.internal.query.Keys;
import dev.gamut.internal.shape.Shape;
import dev.gamut.internal.shape.Sketch;
import dev.gamut.internal.wordram.BitSlices;
import dev.gamut.internal.wordram.Bits;
import dev.gamut.internal.wordram.Steps;

/**
 * Tests a {@link Tree}'s nodes and points against a shape. Not thread-safe.
 *
 * <p>It decodes only the top 16 bits of a leaf's coordinates, which settle all but about one point
 * in ten thousand. The rest are read in full and get the exact test.
 */
final class ShapeScan {
  private static final int TOP_BITS = 16;

  /** A long of up to this size is a double. */
  private static final double EXACT_LONGS = 0x1p53;

  /** What a point read in full costs, beside one that is not. */
  private static final int EXACT_STEPS = 4;

  private final Box box;
  private final Steps steps;
  private final long[][] offsets = new long[Sketch.MAX_AXES][BitSlices.BLOCK];
  private final Sketch sketch = new Sketch();
  private final long[] rows = new long[TOP_BITS];
  private final long[] keys = new long[Sketch.MAX_AXES];

  ShapeScan(Box box, Steps steps) {
    this.box = box;
    this.steps = steps;
  }

  int relate(Tree tree, int node, Shape shape) {
    outline(tree, node, shape);
    return shape.relate(sketch);
  }

  private void outline(Tree tree, int node, Shape shape) {
    for (int axis = 0; axis < shape.axisCount(); axis++) {
      outline(axis, tree.min(node, axis), tree.max(node, axis));
    }
  }

  private void outline(int axis, long min, long max) {
    boolean holdsDoubles = box.holdsDoubles(axis);
    double low = Keys.toDouble(min, holdsDoubles);
    double high = Keys.toDouble(max, holdsDoubles);
    boolean rounded = !holdsDoubles && (low <= -EXACT_LONGS || high >= EXACT_LONGS);
    sketch.low[axis] = rounded ? Math.nextDown(low) : low;
    sketch.high[axis] = rounded ? Math.nextUp(high) : high;
  }

  /** Prepares {@link #keep} for a leaf. */
  void classify(Tree tree, int node, Shape shape) {
    outline(tree, node, shape);
    int slices = tree.nodes.getInt(node + TreeShape.SLICES);
    for (int axis = 0; axis < shape.axisCount(); axis++) {
      long min = tree.min(node, axis);
      long max = tree.max(node, axis);
      int bitWidth = Bits.width(max - min);
      int shift = Math.max(0, bitWidth - TOP_BITS);
      boolean holdsDoubles = box.holdsDoubles(axis);
      for (int first = 0; first < TreeShape.LEAF_POINTS; first += BitSlices.BLOCK) {
        BitSlices.readTop(tree.leaves, slices, bitWidth - shift, rows);
        toValues(min, shift, holdsDoubles, sketch.values[axis], first);
        slices += bitWidth * Long.BYTES;
      }
      sketch.error[axis] =
          error(min, max, (1L << shift) - 1, holdsDoubles)
              + 2 * Math.ulp(Math.max(-sketch.low[axis], sketch.high[axis]));
    }
    shape.classify(sketch);
  }

  private void toValues(long min, int shift, boolean holdsDoubles, double[] values, int first) {
    for (int i = 0; i < TOP_BITS; i++) {
      long four = rows[i];
      values[first + i] = Keys.toDouble(min + ((four & 0xFFFF) << shift), holdsDoubles);
      values[first + i + 16] =
          Keys.toDouble(min + (((four >>> 16) & 0xFFFF) << shift), holdsDoubles);
      values[first + i + 32] =
          Keys.toDouble(min + (((four >>> 32) & 0xFFFF) << shift), holdsDoubles);
      values[first + i + 48] = Keys.toDouble(min + ((four >>> 48) << shift), holdsDoubles);
    }
  }

  /**
   * Doubles lie furthest apart at the ends of a range, so that is where the keys lost weigh most.
   */
  private static double error(long min, long max, long keysLost, boolean holdsDoubles) {
    double widest =
        holdsDoubles
            ? Math.max(
                Keys.toDouble(min + keysLost, true) - Keys.toDouble(min, true),
                Keys.toDouble(max, true) - Keys.toDouble(max - keysLost, true))
            : (double) keysLost;
    return widest * (1 + Rounding.RELATIVE);
  }

  /** The candidates, in one half of the leaf last classified, that the shape contains. */
  long keep(Tree tree, int node, Shape shape, int half, long candidates) {
    long unsure = candidates & sketch.unsure[half];
    long kept = candidates & sketch.inside[half] & ~unsure;
    return unsure == 0 ? kept : kept | keepExactly(tree, node, shape, half, unsure);
  }

  private long keepExactly(Tree tree, int node, Shape shape, int half, long unsure) {
    steps.add(EXACT_STEPS * Long.bitCount(unsure));
    int slices = tree.nodes.getInt(node + TreeShape.SLICES);
    for (int axis = 0; axis < shape.axisCount(); axis++) {
      int bitWidth = Bits.width(tree.max(node, axis) - tree.min(node, axis));
      BitSlices.read(
          tree.leaves, slices + half * bitWidth * Long.BYTES, bitWidth, unsure, offsets[axis]);
      slices += 2 * bitWidth * Long.BYTES;
    }
    long kept = 0;
    for (long rest = unsure; rest != 0; rest &= rest - 1) {
      for (int axis = 0; axis < shape.axisCount(); axis++) {
        keys[axis] = tree.min(node, axis) + offsets[axis][Long.numberOfTrailingZeros(rest)];
        outline(axis, keys[axis], keys[axis]);
      }
      kept |= shape.contains(keys, sketch) ? Long.lowestOneBit(rest) : 0;
    }
    return kept;
  }
}
