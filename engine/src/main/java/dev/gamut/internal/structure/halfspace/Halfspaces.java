package dev.gamut.internal.structure.halfspace;

import dev.gamut.internal.build.points.Parallel;
import dev.gamut.internal.build.points.Points;
import dev.gamut.internal.build.points.RadixSort;
import dev.gamut.internal.geometry.hull.Hull;
import dev.gamut.internal.geometry.hull.Predicates;
import dev.gamut.internal.geometry.hull.Sites;
import dev.gamut.internal.geometry.shape.Embedding;
import dev.gamut.internal.geometry.shape.SiteFormat;
import dev.gamut.internal.storage.Piece;
import dev.gamut.internal.storage.SectionSet;
import dev.gamut.internal.structure.colortree.LinkedStructure;
import dev.gamut.internal.structure.colortree.Method;
import dev.gamut.internal.structure.colortree.RandomColorTree;
import dev.gamut.layout.SectionType;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A halfspace structure as a whole, from a segment's points. */
final class Halfspaces {
  /** Measured on lifted points, for each level of the color tree that has hulls. */
  private static final double ORDERED_BYTES_A_SITE = 105;

  private static final double SAMPLED_BYTES_A_SITE = 45;
  private static final double LAST_LEVEL_BYTES_A_SITE = 30;
  private static final double COLOR_BYTES = 40;

  private final Sites sites;

  /** For each octant and color, the sites on that color's hull. */
  private final int[][][] classes;

  /** Prunes the points: a halfspace holds a color exactly if it holds a vertex of its hull. */
  Halfspaces(Points points, SiteFormat format) {
    long[] colors = Arrays.stream(points.colors()).asLongStream().toArray();
    int[] order = RadixSort.sortWithOrder(colors);
    Sites all = Sites.of(points, format).select(order);
    int[] starts = RadixSort.runStarts(colors);
    int colorCount = starts.length - 1;
    // Circles and halfplanes never point down the paraboloid.
    this.classes = new int[format.embedding() == Embedding.PARABOLOID ? 4 : 8][colorCount][];
    Parallel.each(
        classes.length,
        octant ->
            Parallel.ranges(
                colorCount,
                Math.max(1, (int) (colorCount * 8192L / order.length)),
                (from, to) -> {
                  Predicates predicates = new Predicates(all, octant);
                  for (int color = from; color < to; color++) {
                    int[] members = IntStream.range(starts[color], starts[color + 1]).toArray();
                    classes[octant][color] =
                        members.length <= 2
                            ? members
                            : Hull.of(predicates, members, new SplittableRandom(color)).vertices();
                  }
                }));
    this.sites = all.select(renumber(all.size()));
  }

  /** Numbers the sites that some octant keeps from 0, and returns their old numbers. */
  private int[] renumber(int siteCount) {
    BitSet used = new BitSet(siteCount);
    Arrays.stream(classes).flatMap(Arrays::stream).flatMapToInt(Arrays::stream).forEach(used::set);
    int[] kept = used.stream().toArray();
    int[] numberOf = new int[siteCount];
    for (int site = 0; site < kept.length; site++) {
      numberOf[kept[site]] = site;
    }
    Arrays.stream(classes)
        .flatMap(Arrays::stream)
        .forEach(members -> Arrays.setAll(members, i -> numberOf[members[i]]));
    return kept;
  }

  /** An estimate, which takes every site to be on every hull. */
  double bytes(Method method, HalfspaceTuning tuning) {
    double perLevel = method == Method.ORDERED ? ORDERED_BYTES_A_SITE : SAMPLED_BYTES_A_SITE;
    double bytes = 0;
    for (int[][] octant : classes) {
      double siteCount = Arrays.stream(octant).mapToDouble(members -> members.length).sum();
      double colorCount = octant.length;
      double levels = RandomColorTree.levels(siteCount, colorCount, tuning.scanSites());
      bytes += siteCount * (levels * perLevel + LAST_LEVEL_BYTES_A_SITE) + colorCount * COLOR_BYTES;
    }
    return bytes;
  }

  void write(
      Method method,
      HalfspaceTuning tuning,
      long seed,
      List<SectionType> kinds,
      Consumer<SectionSet> sink) {
    SplittableRandom random = new SplittableRandom(seed);
    LinkedStructure.Writer writer = new LinkedStructure.Writer(kinds, sink);
    writer.addKeys(sites.encode());
    Piece root = new Piece();
    for (int octant = 0; octant < classes.length; octant++) {
      HalfspaceNodes tests = new HalfspaceNodes(sites, octant, classes[octant], method, tuning);
      Piece tree =
          RandomColorTree.build(RadixSort.identity(classes[octant].length), tests, random.split());
      // Placing it now frees its bytes before the next octant is built.
      writer.place(tree);
      root.appendLink(tree);
    }
    writer.finish(root, 0, sites.size());
  }
}
