package dev.gamut.bench.hull;

import dev.gamut.internal.build.points.Points;
import dev.gamut.internal.build.points.RadixSort;
import dev.gamut.internal.build.points.Shuffle;
import dev.gamut.internal.geometry.hull.Hull;
import dev.gamut.internal.geometry.hull.Predicates;
import dev.gamut.internal.geometry.hull.Sites;
import dev.gamut.internal.geometry.shape.SiteFormat;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The facets created while a hull is built with its colors in random order, and the points of each
 * in random order. The engine keeps a hull as eight octants, so these are sums over the eight.
 *
 * @param byColor the facets that are new and still there once a whole color is in
 * @param byPoint all the facets ever created
 */
public record HullChanges(long byColor, long byPoint) {
  public static HullChanges count(Points points, SplittableRandom random) {
    Sites sites = Sites.of(points, SiteFormat.of(new boolean[] {true, true, true}, false));
    long[] colors = Arrays.stream(points.colors()).asLongStream().toArray();
    int[] members = RadixSort.sortWithOrder(colors);
    int[] starts = RadixSort.runStarts(colors);
    List<int[]> classes =
        Arrays.stream(Shuffle.of(RadixSort.identity(starts.length - 1), random))
            .mapToObj(
                color ->
                    Shuffle.of(
                        Arrays.copyOfRange(members, starts[color], starts[color + 1]), random))
            .toList();
    long byColor = 0;
    long byPoint = 0;
    for (int octant = 0; octant < 8; octant++) {
      Hull hull = new Hull(new Predicates(sites, octant));
      for (int[] color : classes) {
        int first = hull.facetCount();
        for (int site : color) {
          hull.insert(site);
        }
        byPoint += hull.facetCount() - first;
        byColor += IntStream.range(first, hull.facetCount()).filter(hull::isAlive).count();
      }
    }
    return new HullChanges(byColor, byPoint);
  }
}
