package dev.gamut.internal.structure.capped;

import dev.gamut.internal.wordram.BitSlices;
import dev.gamut.internal.wordram.Bits;
import java.util.stream.IntStream;

/**
 * Estimates the bytes of {@code capped} from the colors' frequencies alone, by following the
 * writer's shapes. It errs high: it assumes that no list is marked, which takes colors that
 * cluster.
 */
final class CappedSize {
  private static final int NODE_OVERHEAD = 100;

  /** The cells of a cutting of points in general position are about this many. */
  private static final int CUTTING_CELLS = 6;

  private final ColorTree colorTree;
  private final double weightBits;
  private final double coordinateBytes;
  private final CappedTuning tuning;

  private CappedSize(double[] frequencies, int weightBits, CappedTuning tuning) {
    this.colorTree = new ColorTree(frequencies, tuning);
    this.weightBits = weightBits;
    this.coordinateBytes = 2 * bits(colorTree.pointCount(0, frequencies.length)) / Byte.SIZE;
    this.tuning = tuning;
  }

  /** For one segment: its falling frequencies, and the bits of its widest stored weight. */
  static double bytes(double[] frequencies, int weightBits, CappedTuning tuning) {
    CappedSize size = new CappedSize(frequencies, weightBits, tuning.forWeights(weightBits));
    return size.colorNode(0, frequencies.length)
        + 2.0 * Long.BYTES * size.colorTree.pointCount(0, frequencies.length);
  }

  private double colorNode(int fromRank, int toRank) {
    double points = colorTree.pointCount(fromRank, toRank);
    double bytes = node(points, toRank - fromRank, GridShape.SQUARE, tuning.under(points));
    int[] cuts = colorTree.cuts(fromRank, toRank);
    for (int i = 1; i < cuts.length; i++) {
      bytes += colorNode(cuts[i - 1], cuts[i]);
    }
    return bytes;
  }

  private double node(double points, double nodeColors, GridShape shape, CappedTuning tuning) {
    double colors = Math.min(points, nodeColors);
    if (tuning.isLeaf(points)) {
      return NODE_OVERHEAD
          + (points + BitSlices.BLOCK / 2.0) * coordinateBytes
          + points * (bytes(bits(nodeColors)) + bytes(weightBits));
    }
    int columns = shape.slabCount(0, points, tuning);
    int rows = shape.slabCount(1, points, tuning);
    return NODE_OVERHEAD
        + Node.listTable(columns, rows)
        + MiddleLists.tableBytes(columns, rows)
        + lists(points, colors, columns, rows)
        + (shape == GridShape.SQUARE ? 0 : conversions(colors))
        + columns * node(points / columns, colors, shape.ofSlabs(0), tuning)
        + rows * node(points / rows, colors, shape.ofSlabs(1), tuning);
  }

  private double lists(double points, double colors, int columns, int rows) {
    int[] columnRuns = runsByLength(columns);
    int[] rowRuns = runsByLength(rows);
    double bytes = 0;
    for (int width = 1; width <= columns; width++) {
      for (int height = 1; height <= rows; height++) {
        double inside = points * width * height / columns / rows;
        double entries = Math.min(tuning.cap(), Math.min(colors, inside));
        double rankBytes = colors <= 8 * entries ? colors / Byte.SIZE + Long.BYTES : 2 * entries;
        double countBits = bits(4 * inside / Math.max(1, entries));
        double entryBytes =
            bytes(countBits)
                + (weightBits == 0 ? 0 : bytes(Math.min(Long.SIZE, weightBits + countBits)));
        bytes +=
            (double) columnRuns[width]
                * rowRuns[height]
                * (Long.BYTES + rankBytes + entries * entryBytes);
      }
    }
    return bytes;
  }

  private static int[] runsByLength(int slabCount) {
    int[] runs = new int[slabCount + 1];
    IntStream.range(0, SlabRuns.nameCount(slabCount))
        .map(name -> MiddleLists.identity(name, slabCount))
        .distinct()
        .forEach(run -> runs[run % slabCount - run / slabCount + 1]++);
    return runs;
  }

  private double conversions(double colors) {
    double entries = colors;
    for (int level = 0; level < Cuttings.LEVELS; level++) {
      int cellColors = 2 * Cuttings.depth(level, tuning.cap());
      entries +=
          Cuttings.ORIENTATIONS * (colors <= cellColors ? colors : CUTTING_CELLS * cellColors);
    }
    return entries * 2 * bytes(bits(colors))
        + Cuttings.ORIENTATIONS * Cuttings.LEVELS * CUTTING_CELLS * Cuttings.CELL_BYTES;
  }

  private static double bits(double value) {
    return Bits.width((long) Math.ceil(value));
  }

  private static double bytes(double bits) {
    return Math.ceil(bits / Byte.SIZE);
  }
}
