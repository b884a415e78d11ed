package dev.gamut;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Seeded points in equally frequent colors, with ranges that hold exactly k of those. */
final class Scatter {
  private final RangeFamily family;
  private final int colorCount;
  private final double[][] places;

  Scatter(RangeFamily family, int pointCount, int colorCount) {
    SplittableRandom random = new SplittableRandom(pointCount);
    this.family = family;
    this.colorCount = colorCount;
    this.places =
        Stream.generate(() -> family.place(random)).limit(pointCount).toArray(double[][]::new);
  }

  /** The points, for the tree and this structure alone. */
  IndexBuilder builder(Structure structure) {
    IndexBuilder builder =
        family.emptyBuilder().without(Structure.GRID).without(Structure.STRIPS).with(structure);
    for (int i = 0; i < places.length; i++) {
      double[] coordinates = family.coordinates(places[i]);
      for (int axis = 0; axis < coordinates.length; axis++) {
        builder.set(axis, coordinates[axis]);
      }
      builder.add("c" + i % colorCount);
    }
    return builder;
  }

  MeanCost cost(ColorIndex index, Structure structure, int k) {
    SplittableRandom random = new SplittableRandom(k);
    return MeanCost.of(
        index,
        structure,
        family.name(),
        k,
        cursor -> {
          double[] centre = family.place(random);
          family.select(cursor, centre, reach(centre, k));
        });
  }

  /** Halfway between the k-th nearest color and the next. */
  private double reach(double[] centre, int k) {
    double[] nearest = new double[colorCount];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    for (int i = 0; i < places.length; i++) {
      int color = i % colorCount;
      nearest[color] = Math.min(nearest[color], family.distance(centre, places[i]));
    }
    Arrays.sort(nearest);
    return (nearest[k - 1] + nearest[k]) / 2;
  }
}
