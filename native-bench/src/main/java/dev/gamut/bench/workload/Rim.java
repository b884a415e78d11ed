package dev.gamut.bench.workload;

import dev.gamut.bench.data.Dataset;
import dev.gamut.bench.query.DrawnWindow;
import dev.gamut.bench.query.Geometry;
import dev.gamut.bench.query.QueryRange;
import dev.gamut.bench.query.QueryWindow;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A hard input: 1% of the points, in 8 colors, lie deep inside every query, and the rest, in 4,096
 * others, just outside it. Nearly every box of a kd-tree then crosses the query's border.
 */
abstract class Rim implements BenchWorkload {
  /** How far past the border the outer points reach. */
  static final int THICKNESS = 1000;

  private static final int INNER_COLORS = 8;
  private static final int OUTER_COLORS = 4096;
  private static final double INNER_SHARE = 0.01;

  private final String name;
  private final String windowName;
  private final int axisCount;

  Rim(String name, String windowName, int axisCount) {
    this.name = name;
    this.windowName = windowName;
    this.axisCount = axisCount;
  }

  abstract int[] innerPoint(SplittableRandom random);

  abstract int[] outerPoint(SplittableRandom random);

  abstract QueryRange query(SplittableRandom random);

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final boolean isStandard() {
    return false;
  }

  @Override
  public final Geometry geometry(int axes) {
    return Geometry.EUCLIDEAN;
  }

  @Override
  public final int axes(int requested) {
    return axisCount;
  }

  @Override
  public final List<QueryWindow> windows(int axes) {
    return List.of(new DrawnWindow(windowName, (data, random) -> query(random)));
  }

  @Override
  public final Dataset load(Request request) {
    SplittableRandom random = new SplittableRandom(request.seed());
    int[][] coordinates = new int[axisCount][request.points()];
    int[] colors = new int[request.points()];
    for (int row = 0; row < colors.length; row++) {
      boolean inner = random.nextDouble() < INNER_SHARE;
      int[] point = inner ? innerPoint(random) : outerPoint(random);
      for (int axis = 0; axis < axisCount; axis++) {
        coordinates[axis][row] = point[axis];
      }
      colors[row] =
          inner ? random.nextInt(INNER_COLORS) : INNER_COLORS + random.nextInt(OUTER_COLORS);
    }
    return Synthetic.dataset(coordinates, colors, INNER_COLORS + OUTER_COLORS, random);
  }
}
