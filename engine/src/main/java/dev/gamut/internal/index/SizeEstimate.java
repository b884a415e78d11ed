package dev.gamut.internal.index;

import dev.gamut.internal.box.BoxSize;
import dev.gamut.internal.capped.CappedSize;
import dev.gamut.internal.capped.CappedWriter;
import dev.gamut.internal.dominance.Dominance;
import dev.gamut.internal.points.Points;
import java.util.Arrays;
import java.util.stream.IntStream;

/** What the structures built on request would take for one segment. */
final class SizeEstimate {
  private static final int QUICK_TO_PRUNE = 250_000;

  private final Points rows;
  private final Pruned pruned;
  private final int colorCount;
  private final Tuning tuning;

  /** The points are in the segment's terms, and {@code colorCount} is the whole index's. */
  SizeEstimate(Points rows, Pruned pruned, int colorCount, Tuning tuning) {
    this.rows = rows;
    this.pruned = pruned;
    this.colorCount = colorCount;
    this.tuning = tuning;
  }

  int pointCount() {
    return rows.size();
  }

  /** 0 for the tree, the grid and the strips, which no limit applies to. */
  double bytes(StructureKind kind, long maxBytes) {
    return switch (kind) {
      case TREE, GRID, STRIPS -> 0;
      case CAPPED -> capped();
      case DOMINANCE_ORDERED, DOMINANCE_SAMPLED ->
          Dominance.bytes(
              kind.method(),
              pruned.dominance().minimaCount(),
              colorCount,
              tuning.box().colorNodePoints());
      case HALFSPACE_ORDERED, HALFSPACE_SAMPLED ->
          pruned.halfspaces().bytes(kind.method(), tuning.halfspace());
      case BOX -> box((double) maxBytes);
    };
  }

  private double capped() {
    int[] counts = new int[colorCount];
    for (int rank : rows.colors()) {
      counts[rank]++;
    }
    Arrays.sort(counts);
    double[] frequencies = new double[colorCount];
    Arrays.setAll(frequencies, rank -> counts[colorCount - 1 - rank]);
    return CappedSize.bytes(frequencies, CappedWriter.weightBits(rows), tuning.capped());
  }

  private double box(double maxBytes) {
    double points = rows.size();
    double least = BoxSize.bytes(points, rows.axisCount(), colorCount, 0, tuning.box());
    // Pruning eight times takes long on many points, so it is skipped if it cannot change the
    // outcome.
    if (least > maxBytes && rows.size() > QUICK_TO_PRUNE) {
      return least;
    }
    double minima =
        IntStream.range(0, 1 << Dominance.AXES)
            .mapToDouble(pruned::minimaCount)
            .max()
            .orElseThrow();
    return BoxSize.bytes(points, rows.axisCount(), colorCount, minima, tuning.box());
  }
}
