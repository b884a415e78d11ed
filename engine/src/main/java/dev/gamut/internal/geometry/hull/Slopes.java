package dev.gamut.internal.geometry.hull;

import dev.gamut.internal.build.points.RadixSort;
import dev.gamut.internal.geometry.Keys;
import dev.gamut.internal.geometry.exact.Rounding;
import dev.gamut.internal.storage.SectionBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The slopes of a hull's facets in their exact order, with equal ones sharing a rank. */
final class Slopes {
  /** The rank of a facet whose normal is the y axis, where all slopes meet. */
  static final int POLE = -1;

  private final Hull hull;
  private final double[] slopeOf;
  private final int[] rankOf;
  private final int[] facetOfRank;
  private int rankCount;

  Slopes(Hull hull) {
    this.hull = hull;
    this.slopeOf = new double[hull.facetCount()];
    this.rankOf = new int[hull.facetCount()];
    Arrays.fill(rankOf, POLE);
    Arrays.setAll(
        slopeOf,
        facet ->
            hull.isAlive(facet)
                ? hull.predicates.slope(
                    hull.vertex(facet, 0), hull.vertex(facet, 1), hull.vertex(facet, 2))
                : Double.NaN);
    int[] facets =
        IntStream.range(0, slopeOf.length).filter(facet -> !Double.isNaN(slopeOf[facet])).toArray();
    long[] keys = Arrays.stream(facets).mapToLong(facet -> Keys.ofDouble(slopeOf[facet])).toArray();
    new RadixSort(keys, facets).sort(0, facets.length);
    this.facetOfRank = new int[facets.length];
    for (int from = 0, to = 1; from < facets.length; to++) {
      if (to == facets.length || !areClose(slopeOf[facets[to - 1]], slopeOf[facets[to]])) {
        rank(facets, from, to);
        from = to;
      }
    }
  }

  /** Whether two slopes in doubles may really be equal, or in the other order. */
  static boolean areClose(double a, double b) {
    double low = Math.min(a, b);
    double high = Math.max(a, b);
    return !(low < 0x1p1000 && low * (1 + 0x1p-33) + Rounding.ABSOLUTE < high);
  }

  private void rank(int[] facets, int from, int to) {
    if (to - from > 1) {
      Integer[] run = Arrays.stream(facets, from, to).boxed().toArray(Integer[]::new);
      Arrays.sort(run, (a, b) -> hull.predicates.compareSlopes(hull, a, b));
      for (int i = from; i < to; i++) {
        facets[i] = run[i - from];
      }
    }
    for (int i = from; i < to; i++) {
      if (i == from || hull.predicates.compareSlopes(hull, facets[i - 1], facets[i]) != 0) {
        facetOfRank[rankCount++] = facets[i];
      }
      rankOf[facets[i]] = rankCount - 1;
    }
  }

  int rank(int facet) {
    return rankOf[facet];
  }

  /** The rank of the infinite slope; that of slope 0 is 0. */
  int lastRank() {
    return rankCount - 1;
  }

  /** Appends a node that splits at a rank's slope, and returns its offset. */
  int appendSplit(SectionBuffer out, int rank) {
    int facet = facetOfRank[rank];
    int node = out.byteLength();
    out.appendInt(Envelope.SLOPE).appendInt(0);
    out.appendInt(hull.vertex(facet, 0))
        .appendInt(hull.vertex(facet, 1))
        .appendInt(hull.vertex(facet, 2));
    out.appendLong(Double.doubleToRawLongBits(slopeOf[facet]));
    return node;
  }
}
