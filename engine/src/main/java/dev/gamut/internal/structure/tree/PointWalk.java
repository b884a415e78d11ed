package dev.gamut.internal.structure.tree;

import dev.gamut.internal.geometry.shape.Shape;
import dev.gamut.internal.query.ColorChoice;
import dev.gamut.internal.query.Palette;
import dev.gamut.internal.structure.PointSource;
import dev.gamut.internal.structure.Workspace;
import dev.gamut.internal.wordram.BitSlices;
import dev.gamut.internal.wordram.Bits;

/**
 * Goes through the leaves of a {@link Tree} in order, and gives the points in range of one at a
 * time. Not thread-safe.
 */
final class PointWalk implements PointSource {
  private final Tree[] trees;
  private final Workspace work;
  private final LeafTester tester;
  private final long[] masks = new long[2];
  private final long[][] block;

  /** The ranks of the chosen colors, if they are few; else the count is negative. */
  private final int[] ranks = new int[ColorChoice.FEW];

  private int rankCount;
  private int nextLeaf;

  /** The leaves from the next up to this one are known to be inside. */
  private int insideEnd;

  PointWalk(Tree[] trees, Workspace work, LeafTester tester) {
    this.trees = trees;
    this.work = work;
    this.tester = tester;
    this.block = new long[work.box.axisCount()][BitSlices.BLOCK];
  }

  @Override
  public void begin() {
    nextLeaf = 0;
    insideEnd = 0;
    ColorChoice choice = work.choice;
    rankCount = choice.limits() && choice.size() <= ColorChoice.FEW ? 0 : -1;
    for (int i = 0; i < choice.size() && rankCount >= 0; i++) {
      int rank = work.rankOf(choice.get(i));
      if (rank >= 0) {
        ranks[rankCount++] = rank;
      }
    }
  }

  @Override
  public boolean next(long[][] keys) {
    Tree tree = trees[work.segment()];
    while (work.result.size() == 0 && rankCount != 0) {
      nextLeaf = nextWithChosen(tree);
      if (nextLeaf >= tree.leafCount()) {
        return false;
      }
      if (nextLeaf < insideEnd || !skipOutside(tree)) {
        readLeaf(tree, nextLeaf++, keys);
      }
    }
    return work.result.size() > 0;
  }

  /** The next leaf that may have a chosen color. */
  private int nextWithChosen(Tree tree) {
    Postings postings = tree.aids.postings;
    if (postings == null || rankCount < 0) {
      return nextLeaf;
    }
    int leaf = tree.leafCount();
    for (int i = 0; i < rankCount; i++) {
      if (!postings.lists(ranks[i])) {
        return nextLeaf;
      }
      int end = postings.start(ranks[i] + 1);
      int entry = postings.seek(postings.start(ranks[i]), end, nextLeaf * TreeShape.LEAF_POINTS);
      leaf = entry == end ? leaf : Math.min(leaf, postings.position(entry) / TreeShape.LEAF_POINTS);
    }
    return Math.max(nextLeaf, leaf);
  }

  /**
   * Goes down to the next leaf from the highest node that starts with it. Returns true, having
   * moved past it, if one on the way is outside.
   */
  private boolean skipOutside(Tree tree) {
    int top =
        Math.min(
            tree.shape.rootHeight,
            Integer.numberOfTrailingZeros(nextLeaf) / TreeShape.FAN_OUT_BITS);
    for (int height = top; height >= 0; height--) {
      int shift = TreeShape.FAN_OUT_BITS * height;
      int relation = tester.relate(tree, height, nextLeaf >>> shift);
      if (relation == Shape.INSIDE) {
        insideEnd = nextLeaf + (1 << shift);
        return false;
      }
      if (relation != Shape.CROSSING) {
        nextLeaf += 1 << shift;
        return true;
      }
    }
    return false;
  }

  private void readLeaf(Tree tree, int leaf, long[][] keys) {
    int size = tree.shape.leafSize(leaf);
    int first = leaf * TreeShape.LEAF_POINTS;
    work.steps.add(size);
    masks[0] = chosen(tree, first, Bits.mask(Math.min(size, BitSlices.BLOCK)));
    masks[1] =
        chosen(tree, first + BitSlices.BLOCK, Bits.mask(Math.max(size - BitSlices.BLOCK, 0)));
    if (leaf >= insideEnd && (masks[0] | masks[1]) != 0) {
      tester.clear();
      tester.add(leaf);
      tester.test(tree, masks);
    }
    readPoints(tree, first, masks[0], keys);
    readPoints(tree, first + BitSlices.BLOCK, masks[1], keys);
  }

  private long chosen(Tree tree, int first, long mask) {
    if (!work.choice.limits()) {
      return mask;
    }
    if (rankCount == 1) {
      return tree.colors.matching(first, mask, ranks[0]);
    }
    long kept = 0;
    for (long rest = mask; rest != 0; rest &= rest - 1) {
      int id = work.palette().id(tree.colors.rank(first + Long.numberOfTrailingZeros(rest)));
      kept |= work.choice.contains(id) ? Long.lowestOneBit(rest) : 0;
    }
    return kept;
  }

  private void readPoints(Tree tree, int first, long mask, long[][] keys) {
    if (mask == 0) {
      return;
    }
    Palette palette = work.palette();
    tree.readBlock(first, mask, block);
    for (long rest = mask; rest != 0; rest &= rest - 1) {
      int lane = Long.numberOfTrailingZeros(rest);
      for (int axis = 0; axis < block.length; axis++) {
        keys[axis][work.result.size()] = block[axis][lane];
      }
      work.result.add(
          palette.id(tree.colors.rank(first + lane)),
          1,
          tree.colors.weight(first + lane) + palette.leastWeight());
    }
  }
}
