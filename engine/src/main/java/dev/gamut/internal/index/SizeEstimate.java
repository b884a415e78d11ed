package dev.gamut.internal.index;

import dev.gamut.internal.box.BoxSize;
import dev.gamut.internal.capped.CappedSize;
import dev.gamut.internal.dominance.Dominance;
import dev.gamut.internal.halfspace.Halfspaces;
import dev.gamut.internal.points.Points;
import dev.gamut.internal.wordram.Bits;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the structures built on request would take for one segment. */
final class SizeEstimate {
  private static final int QUICK_TO_PRUNE = 250_000;

  private final Points rows;
  private final int colorCount;
  private final Settings settings;
  private final Tuning tuning;

  private final Map<Integer, Integer> minimaByOrientation = new HashMap<>();
  private @Nullable Halfspaces halfspaces;

  SizeEstimate(Points rows, int colorCount, Settings settings, Tuning tuning) {
    this.rows = rows;
    this.colorCount = colorCount;
    this.settings = settings;
    this.tuning = tuning;
  }

  /** 0 for the tree, the grid and the strips, which no limit applies to. */
  double bytes(StructureKind kind, long maxBytes) {
    return switch (kind) {
      case TREE, GRID, STRIPS -> 0;
      case CAPPED -> capped();
      case DOMINANCE_ORDERED, DOMINANCE_SAMPLED ->
          Dominance.bytes(
              kind.method(),
              minima(settings.orientation()),
              colorCount,
              tuning.box().colorNodePoints());
      case HALFSPACE_ORDERED, HALFSPACE_SAMPLED ->
          halfspaces().bytes(kind.method(), tuning.halfspace());
      case BOX -> box((double) maxBytes);
    };
  }

  private Halfspaces halfspaces() {
    if (halfspaces == null) {
      halfspaces = new Halfspaces(rows, settings.siteFormat());
    }
    return halfspaces;
  }

  private double capped() {
    int[] counts = new int[colorCount];
    for (int id : rows.colors()) {
      counts[id]++;
    }
    Arrays.sort(counts);
    double[] frequencies = new double[colorCount];
    Arrays.setAll(frequencies, rank -> counts[colorCount - 1 - rank]);
    long weightSpan =
        Arrays.stream(rows.weights()).max().orElse(0)
            - Arrays.stream(rows.weights()).min().orElse(0);
    return CappedSize.bytes(frequencies, Bits.width(weightSpan), tuning.capped());
  }

  /** The size depends on how much pruning leaves, so it prunes; that is quick beside a build. */
  private double minima(int orientation) {
    return minimaByOrientation.computeIfAbsent(
        orientation, sides -> new Dominance(rows, sides).minimaCount());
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
        IntStream.range(0, 1 << Dominance.AXES).mapToDouble(this::minima).max().orElseThrow();
    return BoxSize.bytes(points, rows.axisCount(), colorCount, minima, tuning.box());
  }
}
