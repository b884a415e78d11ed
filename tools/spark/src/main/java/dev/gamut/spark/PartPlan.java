package dev.gamut.spark;

import java.io.Serializable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkEnv;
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

  /** What Spark keeps of a heap for itself. */
  private static final long RESERVED_BYTES = 300L << 20;

  private static final Pattern LOCAL_THREADS = Pattern.compile("local\\[(\\d+).*");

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

  /** The share of this executor's heap that each of its running tasks can count on. */
  static long heapPerTask() {
    SparkConf conf = SparkEnv.get().conf();
    Matcher local = LOCAL_THREADS.matcher(conf.get("spark.master", ""));
    int cores =
        local.matches()
            ? Integer.parseInt(local.group(1))
            : conf.getInt("spark.executor.cores", Runtime.getRuntime().availableProcessors());
    long tasks = Math.max(1, (long) (cores / conf.getDouble("spark.task.cpus", 1)));
    long heap = Runtime.getRuntime().maxMemory();
    return Math.max(heap / 2, heap - RESERVED_BYTES) / tasks;
  }
}
