package dev.gamut.spark;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** How many parts are built, each as one segment that the merge can copy. */
record PartPlan(long pointCount, int segmentPoints, int partCount) implements Serializable {
  /** The engine's defaults and limit. */
  private static final int SEGMENT_POINTS = 1 << 24;

  private static final int SEGMENT_POINTS_PAST_3_AXES = 1 << 23;
  private static final int MAX_SEGMENTS = 1 << 16;

  /**
   * Leaves room for the sample's error, while any two parts are too large to be folded into one.
   */
  private static final double FILL = 0.9;

  /** As in {@code gamut build}, the heap has a say only if the points do not fit it. */
  static PartPlan of(
      long pointCount,
      int axisCount,
      boolean weighted,
      long heapPerTask,
      @Nullable Integer chosen) {
    int usual = axisCount > 3 ? SEGMENT_POINTS_PAST_3_AXES : SEGMENT_POINTS;
    long fitting = heapPerTask / (110 + 50L * axisCount + (weighted ? 70 : 0));
    int size =
        chosen != null ? chosen : pointCount <= fitting ? usual : (int) Math.min(usual, fitting);
    double parts = pointCount <= size ? 1 : Math.ceil(pointCount / (FILL * size));
    if (parts > MAX_SEGMENTS) {
      throw new IllegalArgumentException(
          "%s points in segments of %s are more than the %s segments of an index; raise 'segment-points'"
              .formatted(pointCount, size, MAX_SEGMENTS));
    }
    return new PartPlan(pointCount, size, (int) parts);
  }
}
