package dev.gamut.tools.bench;

import dev.gamut.Axis;
import dev.gamut.Orientation;
import dev.gamut.internal.index.admin.PointSample;
import dev.gamut.tools.range.Condition;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Places boxes and orthants by rank, so that they follow the data however it is spread. */
final class Boxes {
  private static final int ORTHANT_AXES = 3;

  private final PointSample sample;
  private final List<Axis> axes;
  private final long[][] sortedKeys;
  private final Random random = new Random(0);

  Boxes(PointSample sample, List<Axis> axes) {
    this.sample = sample;
    this.axes = axes;
    sortedKeys = new long[axes.size()][sample.size()];
    for (int axis = 0; axis < sortedKeys.length; axis++) {
      for (int point = 0; point < sample.size(); point++) {
        sortedKeys[axis][point] = sample.key(point, axis);
      }
      Arrays.sort(sortedKeys[axis]);
    }
  }

  /** A box on the first axes, at random around a random point. */
  Condition box(Window window, int axisCount) {
    int point = random.nextInt(sample.size());
    Condition[] sides = new Condition[2 * axisCount];
    for (int axis = 0; axis < axisCount; axis++) {
      int ranks = ranks(window.axisShare(axis, axisCount));
      int rank = Arrays.binarySearch(sortedKeys[axis], sample.key(point, axis));
      int first = Math.min(Math.max(0, rank - random.nextInt(ranks)), sample.size() - ranks);
      sides[2 * axis] = atLeast(axis, first);
      sides[2 * axis + 1] = atMost(axis, first + ranks - 1);
    }
    return all(sides);
  }

  /** An orthant that faces as the dominance structures need, each side 0.5 to 1.5 times a box's. */
  Condition orthant(Window window) {
    Condition[] sides = new Condition[ORTHANT_AXES];
    for (int axis = 0; axis < sides.length; axis++) {
      int ranks = ranks(window.axisShare(axis, sides.length) * random.nextDouble(0.5, 1.5));
      sides[axis] =
          sample.orientation(axis) == Orientation.LE
              ? atMost(axis, ranks - 1)
              : atLeast(axis, sample.size() - ranks);
    }
    return all(sides);
  }

  private int ranks(double share) {
    return Math.max(1, (int) Math.round(share * sample.size()));
  }

  private Condition atLeast(int axis, int rank) {
    long key = sortedKeys[axis][rank];
    double value = sample.value(axis, key);
    return axes.get(axis).type() == Axis.Type.DOUBLE
        ? cursor -> cursor.atLeast(axis, value)
        : cursor -> cursor.atLeast(axis, key);
  }

  private Condition atMost(int axis, int rank) {
    long key = sortedKeys[axis][rank];
    double value = sample.value(axis, key);
    return axes.get(axis).type() == Axis.Type.DOUBLE
        ? cursor -> cursor.atMost(axis, value)
        : cursor -> cursor.atMost(axis, key);
  }

  private static Condition all(Condition[] sides) {
    return cursor -> {
      for (Condition side : sides) {
        side.applyTo(cursor);
      }
    };
  }
}
