package dev.gamut.internal.structure.tree;

import dev.gamut.internal.geometry.Box;
import dev.gamut.internal.geometry.shape.LeafPoints;
import dev.gamut.internal.geometry.shape.Region;
import dev.gamut.internal.geometry.shape.Shape;
import dev.gamut.internal.geometry.shape.Sketch;
import dev.gamut.internal.query.Budget;
import dev.gamut.internal.query.Collector;
import dev.gamut.internal.query.ColorSet;
import dev.gamut.internal.query.Total;
import dev.gamut.internal.storage.Prefetcher;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.wordram.BitSlices;
import dev.gamut.internal.wordram.Bits;
import dev.gamut.internal.wordram.Steps;

/**
 * Tests the points of a batch of a {@link Tree}'s leaves. Not thread-safe.
 *
 * <p>Each side of the box that crosses a leaf is a <i>cut</i>. The cuts are listed first, so that
 * fetching their slices and comparing them are flat loops, with no branch on which side it is.
 */
final class LeafScan {
  static final int BATCH = 32;

  /** Slices are compared four at a time, so up to three past a block's end are read. */
  static final int OVERREAD_BYTES = 3 * Long.BYTES;

  // A cut packs its leaf's slot in the batch, its slices' width, and a bit for a low side.
  private static final int LOW_SIDE = 1;
  private static final int WIDTH_SHIFT = 1;
  private static final int WIDTH_MASK = 0x7F;
  private static final int SLOT_SHIFT = 8;

  private final Region region;
  private final Box box;
  private final ShapeScan shapeScan;
  private final Prefetcher prefetcher;
  private final Steps steps;

  /** For each cut: its bound, at the top of the word; its slices' offset; and the rest, packed. */
  private final long[] bounds;

  private final int[] slices;
  private final int[] cuts;
  private int cutCount;

  /** For each half of each leaf, the points still in. */
  private final long[] masks = new long[2 * BATCH];

  LeafScan(Region region, ShapeScan shapeScan, Prefetcher prefetcher, Steps steps) {
    this.region = region;
    this.box = region.piece();
    this.shapeScan = shapeScan;
    this.prefetcher = prefetcher;
    this.steps = steps;
    this.bounds = new long[2 * box.axisCount() * BATCH + 1];
    this.slices = new int[bounds.length];
    this.cuts = new int[bounds.length];
  }

  /** Lists the cuts of the open leaves {@code [from, to)}, and queues all that a scan will read. */
  void prepare(Tree tree, int[] leaves, int from, int to, boolean withColors) {
    Shape shape = region.shape();
    int firstBounded = box.firstBoundedAxis();
    cutCount = 0;
    for (int i = from; i < to; i++) {
      int leaf = leaves[i] >>> TreeSearch.NODE_SHIFT;
      int first = leaf * TreeShape.LEAF_POINTS;
      int size = tree.shape.leafSize(leaf);
      masks[2 * (i - from)] = Bits.mask(Math.min(size, BitSlices.BLOCK));
      masks[2 * (i - from) + 1] = Bits.mask(Math.max(size - BitSlices.BLOCK, 0));
      if (withColors) {
        tree.colors.prefetch(prefetcher, first, first + size);
        prefetcher.add(tree.leaves, TreeShape.runEndsOffset(2 * leaf));
      }
      int shapeAxes = shape == null ? 0 : shape.axisCount() * (leaves[i] & Shape.CROSSING);
      if (tree.shapes != null) {
        int crosses = leaves[i] & Shape.CROSSING;
        prefetcher.add(tree.shapes.sketches, leaf * Sketch.BYTES, crosses * Sketch.BYTES);
        shapeAxes = shapeAxes > 2 ? shapeAxes : 0;
      }
      if (shapeAxes > 0 || firstBounded < box.axisCount()) {
        listCuts(tree, tree.shape.nodeOffset(0, leaf), i - from, shapeAxes, firstBounded);
      }
    }
  }

  private void listCuts(Tree tree, int node, int slot, int shapeAxes, int firstBounded) {
    int at = tree.nodes.getInt(node + TreeShape.SLICES);
    int count = cutCount;
    for (int axis = 0; axis < box.axisCount(); axis++) {
      long min = tree.min(node, axis);
      long max = tree.max(node, axis);
      int bitWidth = Bits.width(max - min);
      if (axis >= shapeAxes && axis < firstBounded) {
        at += 2 * bitWidth * Long.BYTES;
        continue;
      }
      int cutsLow = Bits.less(min, box.low(axis));
      int cutsHigh = Bits.less(box.high(axis), max);
      int cut = (slot << SLOT_SHIFT) | (bitWidth << WIDTH_SHIFT);
      // A shift by -bitWidth is one by 64 - bitWidth, which brings a bound to the top of the word.
      bounds[count] = (box.low(axis) - min) << -bitWidth;
      slices[count] = at;
      cuts[count] = cut | LOW_SIDE;
      count += cutsLow;
      bounds[count] = (box.high(axis) - min + 1) << -bitWidth;
      slices[count] = at;
      cuts[count] = cut;
      count += cutsHigh;
      // The sign bit says whether the shape reads this axis.
      int wanted = cutsLow | cutsHigh | ((axis - shapeAxes) >>> 31);
      prefetcher.addHalves(tree.leaves, at, bitWidth * Long.BYTES, wanted);
      at += 2 * bitWidth * Long.BYTES;
    }
    cutCount = count;
  }

  /** Follows {@link #prepare}; returns false if the budget ran out. */
  boolean scan(Tree tree, int[] leaves, int from, int to, Collector collector, Budget budget) {
    cutAll(tree);
    Shape shape = region.shape();
    for (int i = from; i < to && !collector.isComplete(); i++) {
      if (budget.isSpent(collector)) {
        return false;
      }
      int leaf = leaves[i] >>> TreeSearch.NODE_SHIFT;
      int half = 2 * (i - from);
      if (shape != null && (leaves[i] & Shape.CROSSING) != 0) {
        dropUnwanted(tree, leaf, half, collector);
        cutByShape(tree, leaf, i, half, shape);
      }
      // The collector counts the points that it takes; the rest were scanned all the same.
      steps.add(
          tree.shape.leafSize(leaf) - Long.bitCount(masks[half]) - Long.bitCount(masks[half + 1]));
      if (collector instanceof Total total) {
        total.addPoints(tree.colors, leaf * TreeShape.LEAF_POINTS, masks[half]);
        total.addPoints(
            tree.colors, leaf * TreeShape.LEAF_POINTS + BitSlices.BLOCK, masks[half + 1]);
        continue;
      }
      for (int block = 2 * leaf; block < 2 * leaf + 2; block++) {
        long mask = masks[half + (block & 1)];
        if (mask != 0) {
          collector.addRuns(
              tree.colors,
              block * BitSlices.BLOCK,
              mask,
              tree.leaves.getLong(TreeShape.runEndsOffset(block)));
        }
      }
    }
    return true;
  }

  /**
   * In place of {@link #scan}: of the points given for each half of the first leaves, keeps those
   * in the range.
   */
  void narrow(Tree tree, int[] leaves, int count, long[] points) {
    System.arraycopy(points, 0, masks, 0, 2 * count);
    cutAll(tree);
    Shape shape = region.shape();
    for (int i = 0; i < count && shape != null; i++) {
      cutByShape(tree, leaves[i] >>> TreeSearch.NODE_SHIFT, i, 2 * i, shape);
    }
    System.arraycopy(masks, 0, points, 0, 2 * count);
  }

  private void cutAll(Tree tree) {
    for (int i = 0; i < cutCount; i++) {
      cut(tree.leaves, slices[i], bounds[i], cuts[i]);
    }
  }

  /** {@link BitSlices#below} for both halves at once, which halves the loops' unforeseen ends. */
  private void cut(Section section, int firstHalf, long bound, int cut) {
    int halfBytes = ((cut >>> WIDTH_SHIFT) & WIDTH_MASK) * Long.BYTES;
    long firstLess = 0;
    long secondLess = 0;
    // Only the points that are still in need settling.
    long firstEqual = masks[2 * (cut >>> SLOT_SHIFT)];
    long secondEqual = masks[2 * (cut >>> SLOT_SHIFT) + 1];
    long boundBits = bound;
    for (int at = firstHalf; (firstEqual | secondEqual) != 0 && boundBits != 0; ) {
      for (int i = 0; i < 4; i++, at += Long.BYTES) {
        long boundBit = boundBits >> 63;
        long firstDiffers = firstEqual & (section.getLong(at) ^ boundBit);
        long secondDiffers = secondEqual & (section.getLong(at + halfBytes) ^ boundBit);
        firstLess |= firstDiffers & boundBit;
        secondLess |= secondDiffers & boundBit;
        firstEqual ^= firstDiffers;
        secondEqual ^= secondDiffers;
        boundBits <<= 1;
      }
    }
    // All ones for a low side, which keeps the points that are not less.
    long isLow = -(cut & LOW_SIDE);
    masks[2 * (cut >>> SLOT_SHIFT)] &= firstLess ^ isLow;
    masks[2 * (cut >>> SLOT_SHIFT) + 1] &= secondLess ^ isLow;
  }

  /** Looking the colors up costs less than the geometry that it often spares. */
  private void dropUnwanted(Tree tree, int leaf, int half, Collector collector) {
    int first = leaf * TreeShape.LEAF_POINTS;
    if (collector instanceof ColorSet colors && colors.colorsSeen() > 0) {
      masks[half] = colors.unseen(tree.colors, first, masks[half]);
      masks[half + 1] = colors.unseen(tree.colors, first + BitSlices.BLOCK, masks[half + 1]);
    } else if (collector instanceof Total total) {
      masks[half] = total.keep(tree.colors, first, masks[half]);
      masks[half + 1] = total.keep(tree.colors, first + BitSlices.BLOCK, masks[half + 1]);
    }
  }

  private void cutByShape(Tree tree, int leaf, int place, int half, Shape shape) {
    if ((masks[half] | masks[half + 1]) != 0) {
      LeafPoints tested = shapeScan.test(tree, leaf, place, shape, masks[half], masks[half + 1]);
      masks[half] = tested.inside(0);
      masks[half + 1] = tested.inside(1);
    }
  }
}
