package dev.gamut.bench.workload;

import dev.gamut.bench.query.CircleRange;
import dev.gamut.bench.query.QueryRange;
import java.util.SplittableRandom;

/** Outer points on a thin ring, and circles that fit just inside it. */
final class Ring extends Rim {
  private static final int CENTRE = Synthetic.SPAN / 2;
  private static final int RADIUS = Synthetic.SPAN / 4;
  private static final int CLEARANCE = 300;
  private static final int MAX_SHIFT = 100;

  Ring() {
    super("ring", "circle", 2);
  }

  @Override
  int[] innerPoint(SplittableRandom random) {
    return pointAt(0.5 * RADIUS * Math.sqrt(random.nextDouble()), random);
  }

  /** Keeps a unit from each side of the ring, which rounding to integers may use up. */
  @Override
  int[] outerPoint(SplittableRandom random) {
    return pointAt(RADIUS + random.nextDouble(1, THICKNESS - 1), random);
  }

  private static int[] pointAt(double distance, SplittableRandom random) {
    double angle = random.nextDouble(2 * Math.PI);
    return new int[] {
      CENTRE + (int) Math.round(distance * StrictMath.cos(angle)),
      CENTRE + (int) Math.round(distance * StrictMath.sin(angle))
    };
  }

  @Override
  QueryRange query(SplittableRandom random) {
    int[] centre = random.ints(2, CENTRE - MAX_SHIFT, CENTRE + MAX_SHIFT + 1).toArray();
    return new CircleRange(centre[0], centre[1], RADIUS - CLEARANCE);
  }
}
