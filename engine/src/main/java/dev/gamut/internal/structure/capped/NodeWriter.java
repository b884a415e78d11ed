package dev.gamut.internal.structure.capped;

import dev.gamut.internal.build.points.Parallel;
import dev.gamut.internal.storage.Piece;
import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.wordram.Bits;
import java.util.concurrent.atomic.AtomicInteger;

/** Encodes the recursive grid of one node of the color tree. Thread-safe. */
final class NodeWriter {
  private final CappedTuning parameters;
  private final AtomicInteger depth = new AtomicInteger();
  private final AtomicInteger slabColorCount = new AtomicInteger();

  NodeWriter(CappedTuning tuning) {
    this.parameters = tuning;
  }

  /** The most grids on a path so far. */
  int depth() {
    return depth.get();
  }

  /** The largest rank space of a slab so far. */
  int slabColorCount() {
    return slabColorCount.get();
  }

  /** Leaves the points as they are. */
  Piece build(RankedPoints points) {
    CappedTuning tuning = parameters.under(points.size());
    Piece top = new Piece();
    if (tuning.isLeaf(points.size())) {
      writeLeaf(top.bytes(), points, 0);
      return top;
    }
    RankedPoints[][] slabs = writeGrid(top.bytes(), points, GridShape.SQUARE, 1, tuning);
    int columns = slabs[0].length;
    Piece[] pieces = new Piece[columns + slabs[1].length];
    for (int slab = 0; slab < pieces.length; slab++) {
      pieces[slab] = new Piece();
      top.link(Node.link(slab, columns, slabs[1].length), pieces[slab]);
    }
    Parallel.each(
        pieces.length,
        slab -> {
          int axis = slab < columns ? 0 : 1;
          writeSlab(
              pieces[slab].bytes(),
              slabs[axis][slab - axis * columns],
              axis,
              GridShape.SQUARE.ofSlabs(axis),
              2,
              tuning);
        });
    return top;
  }

  private void writeSlab(
      SectionBuffer out,
      RankedPoints points,
      int cutAxis,
      GridShape shape,
      int level,
      CappedTuning tuning) {
    if (tuning.isLeaf(points.size())) {
      writeLeaf(out, points, cutAxis);
      return;
    }
    int node = out.byteLength();
    int[] parentRanks = points.toOwnRankSpace();
    RankedPoints[][] slabs = writeGrid(out, points, shape, level, tuning);
    writeParentRanks(out, node, parentRanks);
    Cuttings.write(out, node, points, parentRanks, tuning.cap());
    int link = node + Node.link(0, slabs[0].length, slabs[1].length);
    for (int axis = 0; axis < 2; axis++) {
      for (RankedPoints slab : slabs[axis]) {
        out.putInt(link, Node.SAME_SECTION);
        out.putInt(link + Integer.BYTES, out.byteLength() - node);
        link += Piece.LINK_BYTES;
        writeSlab(out, slab, axis, shape.ofSlabs(axis), level + 1, tuning);
      }
    }
  }

  private static void writeLeaf(SectionBuffer out, RankedPoints points, int cutAxis) {
    if (points.size() <= SmallSet.MAX_POINTS) {
      SmallSet.write(out, points);
    } else {
      Leaf.write(out, points, cutAxis);
    }
  }

  /** Appends a grid's cuts and lists, and returns its columns and rows, which are yet to link. */
  private RankedPoints[][] writeGrid(
      SectionBuffer out, RankedPoints points, GridShape shape, int level, CappedTuning tuning) {
    depth.accumulateAndGet(level, Math::max);
    int[] slabCounts = {
      shape.slabCount(0, points.size(), tuning), shape.slabCount(1, points.size(), tuning)
    };
    int node =
        out.reserve(
            (long) Node.listTable(slabCounts[0], slabCounts[1])
                + MiddleLists.tableBytes(slabCounts[0], slabCounts[1]));
    out.putInt(node, Node.GRID);
    int[][] slabOfPoint = new int[2][];
    RankedPoints[][] slabs = new RankedPoints[2][];
    for (int axis = 0; axis < 2; axis++) {
      int slabCount = slabCounts[axis];
      out.putInt(node + Node.SLAB_COUNTS + axis * Integer.BYTES, slabCount);
      int cuts = node + Node.cuts(axis, slabCounts[0]);
      int[] coordinates = points.coordinates()[axis];
      for (int slab = 0; slab < slabCount; slab++) {
        out.putInt(
            cuts + slab * Integer.BYTES,
            coordinates[points.at(axis, points.slabStart(slab, slabCount))]);
      }
      out.putInt(
          cuts + slabCount * Integer.BYTES, coordinates[points.at(axis, points.size() - 1)] + 1);
      slabOfPoint[axis] = points.slabs(axis, slabCount);
      slabs[axis] = points.split(slabOfPoint[axis], slabCount);
    }
    MiddleLists.write(out, node, points, slabOfPoint, slabCounts, tuning.cap());
    return slabs;
  }

  private void writeParentRanks(SectionBuffer out, int node, int[] parentRanks) {
    slabColorCount.accumulateAndGet(parentRanks.length, Math::max);
    int entryBytes = Bits.byteWidth(parentRanks[parentRanks.length - 1]);
    out.putInt(node + Node.COLOR_COUNT, parentRanks.length);
    out.putInt(node + Node.PARENT_RANK_BYTES, entryBytes);
    out.putInt(node + Node.PARENT_RANKS, out.byteLength() - node);
    for (int rank : parentRanks) {
      out.appendUnsigned(rank, entryBytes);
    }
  }
}
