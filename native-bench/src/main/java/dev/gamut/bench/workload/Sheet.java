package dev.gamut.bench.workload;

import static dev.gamut.bench.workload.Synthetic.SPAN;

import dev.gamut.bench.query.HalfspaceRange;
import dev.gamut.bench.query.QueryRange;
import java.util.SplittableRandom;

/** Outer points on a thin slanted sheet, and halfspaces that end just under it. */
final class Sheet extends Rim {
  private static final double INNER_SUM_LIMIT = 0.9 * SPAN;

  Sheet() {
    super("sheet", "halfspace", 3);
  }

  @Override
  int[] innerPoint(SplittableRandom random) {
    while (true) {
      int[] point = random.ints(3, 0, SPAN).toArray();
      if (point[0] + point[1] + point[2] < INNER_SUM_LIMIT) {
        return point;
      }
    }
  }

  @Override
  int[] outerPoint(SplittableRandom random) {
    while (true) {
      int x = random.nextInt(SPAN);
      int y = random.nextInt(SPAN);
      int z = SPAN + random.nextInt(THICKNESS + 1) - x - y;
      if (z >= 0 && z < SPAN) {
        return new int[] {x, y, z};
      }
    }
  }

  /** The gap is fractional, since whole numbers would give too few queries for a rotation. */
  @Override
  QueryRange query(SplittableRandom random) {
    return new HalfspaceRange(1, 1, 1, SPAN - random.nextDouble(1, THICKNESS));
  }
}
