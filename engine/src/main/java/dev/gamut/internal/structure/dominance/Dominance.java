package dev.gamut.internal.structure.dominance;

import dev.gamut.internal.build.points.CanonicalOrder;
import dev.gamut.internal.build.points.Parallel;
import dev.gamut.internal.build.points.Points;
import dev.gamut.internal.build.points.RadixSort;
import dev.gamut.internal.build.points.RankSpace;
import dev.gamut.internal.build.points.RowBlocks;
import dev.gamut.internal.storage.Piece;
import dev.gamut.internal.storage.SectionSet;
import dev.gamut.internal.structure.colortree.LinkedStructure;
import dev.gamut.internal.structure.colortree.Method;
import dev.gamut.internal.structure.colortree.RandomColorTree;
import dev.gamut.internal.structure.location.IntRows;
import dev.gamut.internal.wordram.BitSlices;
import dev.gamut.layout.SectionType;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/** A dominance structure as a whole, from a segment's points. */
public final class Dominance {
  public static final int AXES = 3;

  /** Measured on anti-correlated points, for each level of the color tree that has tables. */
  private static final double ORDERED_BYTES_A_POINT = 640;

  private static final double SAMPLED_BYTES_A_POINT = 110;
  private static final double LAST_LEVEL_BYTES_A_POINT = 60;
  private static final double COLOR_BYTES = 100;

  private final long[][] sortedKeys = new long[AXES][];
  private final ColorClasses classes;

  /** Prunes the points. Bit a of {@code orientation} is set if queries on axis a are "at least". */
  public Dominance(Points points, int orientation) {
    Points oriented = points.gather(RadixSort.identity(points.size()), 0, points.size(), AXES);
    for (int axis = 0; axis < AXES; axis++) {
      long[] keys = oriented.keys(axis);
      long flip = -((orientation >> axis) & 1);
      Arrays.setAll(keys, i -> keys[i] ^ flip);
    }
    // In this order ties on any axis go to the point that dominates, so they too are pruned.
    ColorClasses unreduced =
        new ColorClasses(toRanks(CanonicalOrder.sorted(RowBlocks.of(oriented))), points.size());
    // Again in the rank space of the minima alone, which is often far smaller.
    IntRows minima = unreduced.points(unreduced.all(), false);
    for (int axis = 0; axis < AXES; axis++) {
      int[] order = minima.order(axis);
      long[] keys = new long[order.length];
      for (int rank = 0; rank < order.length; rank++) {
        keys[rank] = sortedKeys[axis][minima.get(order[rank], axis)];
        minima.set(order[rank], axis, rank);
      }
      sortedKeys[axis] = keys;
    }
    this.classes = new ColorClasses(minima, minima.size());
  }

  private IntRows toRanks(Points points) {
    IntRows rows = IntRows.ofValues(points.colors(), AXES);
    Parallel.each(
        AXES,
        points.size(),
        axis -> {
          RankSpace space = new RankSpace(points, axis);
          sortedKeys[axis] = space.sortedKeys();
          rows.setColumn(axis, space.distinctRanks());
        });
    return rows;
  }

  public int minimaCount() {
    return classes.universe;
  }

  /** An estimate of the bytes of a color tree over this many minima, spread evenly over colors. */
  public static double bytes(Method method, double minima, double colorCount, int scanPoints) {
    double colors = Math.min(minima, colorCount);
    if (minima <= scanPoints) {
      return 2 * COLOR_BYTES + 16 * (minima + BitSlices.BLOCK);
    }
    double levels = RandomColorTree.levels(minima, colors, scanPoints);
    double perLevel = method == Method.ORDERED ? ORDERED_BYTES_A_POINT : SAMPLED_BYTES_A_POINT;
    return minima * (levels * perLevel + LAST_LEVEL_BYTES_A_POINT) + colors * COLOR_BYTES;
  }

  void write(
      Method method,
      int scanPoints,
      long seed,
      List<SectionType> kinds,
      Consumer<SectionSet> sink) {
    DominanceNodes tests = new DominanceNodes(classes, method, scanPoints);
    Piece root = tests.buildTree(new SplittableRandom(seed));
    LinkedStructure.write(kinds, sortedKeys, root, tests.boxCount(), sink);
  }
}
