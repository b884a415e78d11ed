package dev.gamut.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.catalyst.InternalRow;

/**
 * A kd-tree over a sample, whose leaves are parts of about one size.
 *
 * <p>A cut orders points by its axis, then by the others, and last by a salt, so that even one
 * position can be shared out. A task that is run again may get its rows in another order, yet must
 * send each part the same points. So a salt is a hash of the point, and not of its place in the
 * input. Only the copies of a point that is common in the sample are told apart, by their number:
 * being equal, they can trade places.
 */
final class PositionCuts implements Serializable {
  private static final long serialVersionUID = 1;

  /** A part's size is then off by about 2%. */
  private static final int SAMPLES_PER_PART = 2500;

  private static final int MAX_SAMPLES = 1 << 21;
  private static final int COMMON_COPIES = 4;

  private final int axisCount;
  private final int partCount;

  /** By the first part on its upper side: a cut's axis, and its keys and salt. */
  private final int[] cutAxes;

  private final long[][] cutPoints;

  /** The fingerprints of the common points, in order. */
  private final long[] common;

  /** Takes over the sample, whose members are from {@link CodedPoint#asSample}. */
  PositionCuts(long[][] sample, int axisCount, int partCount) {
    this.axisCount = axisCount;
    this.partCount = partCount;
    cutAxes = new int[partCount];
    cutPoints = new long[partCount][axisCount + 1];
    long[] prints = sorted(sample, axisCount);
    common =
        IntStream.range(COMMON_COPIES - 1, prints.length)
            .filter(i -> prints[i] == prints[i - COMMON_COPIES + 1])
            .mapToLong(i -> prints[i])
            .distinct()
            .toArray();
    for (int i = 0; i < sample.length; i++) {
      sample[i][axisCount] = CodedPoint.mix(sample[i][axisCount], i);
    }
    long[][] ranks = new long[axisCount][];
    Arrays.setAll(ranks, axis -> sorted(sample, axis));
    cut(Arrays.asList(sample), ranks, 0, partCount);
  }

  /** Runs a job for the sample, unless there is one part. */
  static PositionCuts sample(JavaRDD<InternalRow> rows, PointCoding coding, PartPlan plan) {
    double rate =
        Math.min(MAX_SAMPLES, (double) SAMPLES_PER_PART * plan.partCount()) / plan.pointCount();
    List<long[]> sample =
        plan.partCount() == 1
            ? List.of()
            : rows.mapPartitions(some -> draw(some, coding, rate)).collect();
    return new PositionCuts(sample.toArray(long[][]::new), coding.axes().size(), plan.partCount());
  }

  private static Iterator<long[]> draw(
      Iterator<InternalRow> rows, PointCoding coding, double rate) {
    SplittableRandom random = new SplittableRandom(CodedPoint.mix(0, TaskContext.getPartitionId()));
    List<long[]> drawn = new ArrayList<>();
    while (rows.hasNext()) {
      InternalRow row = rows.next();
      if (random.nextDouble() < rate) {
        coding.forEachPoint(row, point -> drawn.add(point.asSample()));
      }
    }
    return drawn.iterator();
  }

  private static long[] sorted(long[][] sample, int column) {
    return Arrays.stream(sample).mapToLong(point -> point[column]).sorted().toArray();
  }

  private void cut(List<long[]> points, long[][] ranks, int from, int to) {
    if (to - from == 1 || points.isEmpty()) {
      return;
    }
    int middle = (from + to) >>> 1;
    int axis = widestAxis(points, ranks);
    points.sort(
        (a, b) -> {
          int order = compare(column -> a[column], b, axis);
          return order != 0 ? order : Long.compare(a[axisCount], b[axisCount]);
        });
    int lower = (int) ((long) points.size() * (middle - from) / (to - from));
    cutAxes[middle] = axis;
    cutPoints[middle] = points.get(lower);
    cut(points.subList(0, lower), ranks, from, middle);
    cut(points.subList(lower, points.size()), ranks, middle, to);
  }

  /** By rank in the whole sample, so that neither units nor outliers matter. */
  private int widestAxis(List<long[]> points, long[][] ranks) {
    int widest = 0;
    int widestSpan = -1;
    for (int axis = 0; axis < axisCount; axis++) {
      int column = axis;
      LongSummaryStatistics keys =
          points.stream().mapToLong(point -> point[column]).summaryStatistics();
      int span =
          Arrays.binarySearch(ranks[axis], keys.getMax())
              - Arrays.binarySearch(ranks[axis], keys.getMin());
      if (span > widestSpan) {
        widest = axis;
        widestSpan = span;
      }
    }
    return widest;
  }

  private int compare(IntToLongFunction keys, long[] other, int firstAxis) {
    int order = Long.compare(keys.applyAsLong(firstAxis), other[firstAxis]);
    for (int axis = 0; order == 0 && axis < axisCount; axis++) {
      order = Long.compare(keys.applyAsLong(axis), other[axis]);
    }
    return order;
  }

  int partCount() {
    return partCount;
  }

  /** Gives the part of each point of one partition of the input. */
  ToIntFunction<CodedPoint> newRouter(int partition) {
    long[] copiesSeen = new long[common.length];
    return point -> {
      int from = 0;
      int to = partCount;
      boolean salted = false;
      long salt = 0;
      while (to - from > 1) {
        int middle = (from + to) >>> 1;
        int order = compare(point::key, cutPoints[middle], cutAxes[middle]);
        if (order == 0) {
          salt = salted ? salt : salt(point, partition, copiesSeen);
          salted = true;
          order = Long.compare(salt, cutPoints[middle][axisCount]);
        }
        if (order < 0) {
          to = middle;
        } else {
          from = middle;
        }
      }
      return from;
    };
  }

  private long salt(CodedPoint point, int partition, long[] copiesSeen) {
    long print = point.fingerprint();
    int slot = Arrays.binarySearch(common, print);
    return slot < 0 ? print : CodedPoint.mix(CodedPoint.mix(print, partition), copiesSeen[slot]++);
  }
}
