package dev.gamut.internal.structure.box;

import dev.gamut.internal.build.points.Parallel;
import dev.gamut.internal.build.points.Points;
import dev.gamut.internal.build.points.RankSpace;
import dev.gamut.internal.storage.Piece;
import dev.gamut.internal.storage.SectionSet;
import dev.gamut.internal.structure.colortree.LinkedStructure;
import dev.gamut.internal.structure.colortree.Method;
import dev.gamut.internal.structure.dominance.ColorClasses;
import dev.gamut.internal.structure.dominance.Dominance;
import dev.gamut.internal.structure.dominance.DominanceNodes;
import dev.gamut.internal.structure.location.IntRows;
import dev.gamut.internal.structure.location.ScannedRows;
import dev.gamut.layout.SectionType;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Builds the nested range trees that {@link BoxSearch} walks. */
final class RangeTreeWriter {
  /** A node opens with its child count. With none, its points' blocks follow. */
  static final int CHILDREN = 4;

  /**
   * A child is its least and greatest coordinate, then links to its node and its next structure.
   */
  static final int CHILD_BYTES = 24;

  static final int GREATEST = 4;
  static final int NODE_LINK = 8;
  static final int NEXT_LINK = 16;

  private final int universe;
  private final BoxTuning tuning;

  private RangeTreeWriter(int universe, BoxTuning tuning) {
    this.universe = universe;
    this.tuning = tuning;
  }

  static int fanOut(int axis) {
    return axis < Dominance.AXES ? 2 : 4;
  }

  static void write(
      Points points,
      BoxTuning tuning,
      long seed,
      List<SectionType> kinds,
      Consumer<SectionSet> sink) {
    IntRows rows = IntRows.ofValues(points.colors(), points.axisCount());
    long[][] sortedKeys = new long[points.axisCount()][];
    for (int axis = 0; axis < sortedKeys.length; axis++) {
      RankSpace space = new RankSpace(points, axis);
      sortedKeys[axis] = space.sortedKeys();
      rows.setColumn(axis, space.tiedRanks());
    }
    Piece root =
        new RangeTreeWriter(points.size(), tuning)
            .node(rows, sortedKeys.length - 1, 0, new SplittableRandom(seed));
    LinkedStructure.write(kinds, sortedKeys, root, 0, sink);
  }

  /** Bit a of {@code orientation} is set if axis a, already split, is bounded only from below. */
  private Piece node(IntRows points, int axis, int orientation, SplittableRandom random) {
    Piece node = new Piece();
    if (points.size() <= tuning.rangeNodePoints()) {
      ScannedRows.append(node.bytes().appendInt(0), points);
      return node;
    }
    int fanOut = Math.min(fanOut(axis), points.size());
    int[] order = points.order(axis);
    IntRows[] children = new IntRows[fanOut];
    Arrays.setAll(
        children,
        i ->
            points.select(
                order,
                (int) ((long) i * order.length / fanOut),
                (int) ((i + 1L) * order.length / fanOut)));
    SplittableRandom[] randoms =
        Stream.generate(random::split).limit(2L * fanOut).toArray(SplittableRandom[]::new);
    Piece[] pieces = new Piece[2 * fanOut];
    Parallel.each(
        fanOut,
        i -> {
          IntRows child = children[i];
          pieces[2 * i] = node(child, axis, orientation, randoms[2 * i]);
          int childOrientation = orientation | (axis < Dominance.AXES && i == 0 ? 1 << axis : 0);
          if (axis == 0) {
            pieces[2 * i + 1] = dominance(child, childOrientation, randoms[2 * i + 1]);
          } else {
            // A scanned node tests every axis, so it serves as its own next structure.
            pieces[2 * i + 1] =
                child.size() <= tuning.rangeNodePoints()
                    ? pieces[2 * i]
                    : node(child, axis - 1, childOrientation, randoms[2 * i + 1]);
          }
        });
    node.bytes().appendInt(fanOut);
    for (int i = 0; i < fanOut; i++) {
      node.bytes()
          .appendInt(children[i].get(0, axis))
          .appendInt(children[i].get(children[i].size() - 1, axis));
      node.appendLink(pieces[2 * i]).appendLink(pieces[2 * i + 1]);
    }
    return node;
  }

  private Piece dominance(IntRows points, int orientation, SplittableRandom random) {
    IntRows oriented = new IntRows(Dominance.AXES);
    int[] point = new int[Dominance.AXES];
    for (int row = 0; row < points.size(); row++) {
      for (int axis = 0; axis < point.length; axis++) {
        point[axis] =
            ((orientation >> axis) & 1) == 0
                ? points.get(row, axis)
                : universe - 1 - points.get(row, axis);
      }
      oriented.add(points.value(row), point);
    }
    // Beyond this many minima a color tree pays; it is many times the size of a scan.
    return new DominanceNodes(
            new ColorClasses(oriented, universe), Method.SAMPLED, tuning.rangeNodePoints())
        .buildTree(random);
  }
}
