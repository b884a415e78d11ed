package dev.gamut.internal.build.staging;

import dev.gamut.internal.build.points.RowBlocks;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Splits rows into the cells of a kd-tree, of nearly equal size, with one on the heap at a time.
 */
public final class Partition {
  /** A cut may be off by one part in this many, which mostly lets one pass find it. */
  private static final int TOLERANCE = 256;

  private final RowPile root;
  private final int maxPoints;
  private final int[] idOfNumber;
  private final Consumer<Supplier<RowBlocks>> sink;

  private Partition(
      RowPile root, int maxPoints, int[] idOfNumber, Consumer<Supplier<RowBlocks>> sink) {
    this.root = root;
    this.maxPoints = maxPoints;
    this.idOfNumber = idOfNumber;
    this.sink = sink;
  }

  public static int segmentCount(long pointCount, int maxPoints) {
    return Math.toIntExact((pointCount + maxPoints - 1) / maxPoints);
  }

  /**
   * Offers each segment's points, with color ids for numbers and in no fixed order. They come
   * through a supplier so that nothing here keeps them alive. The pile is left as it was.
   */
  public static void forEachSegment(
      RowPile pile, int maxPoints, int[] idOfNumber, Consumer<Supplier<RowBlocks>> sink) {
    if (pile.count() > 0) {
      double[] shares = new double[pile.axisCount()];
      Arrays.fill(shares, 1);
      new Partition(pile, maxPoints, idOfNumber, sink)
          .split(pile, segmentCount(pile.count(), maxPoints), shares);
    }
  }

  /** {@code shares} has, for each axis, the share of its ranks that the cuts so far have left. */
  private void split(RowPile pile, int segments, double[] shares) {
    if (segments == 1) {
      sink.accept(() -> pile.load(idOfNumber));
      return;
    }
    int axis = widestAxis(pile, shares);
    int firstSegments = segments / 2;
    try (RowPile second = pile.newPart()) {
      try (RowPile first = pile.newPart()) {
        cut(pile, axis, firstSegments, segments).deal(first, second);
        if (pile != root) {
          pile.close();
        }
        split(first, firstSegments, narrowed(shares, axis, (double) firstSegments / segments));
      }
      split(
          second,
          segments - firstSegments,
          narrowed(shares, axis, 1 - (double) firstSegments / segments));
    }
  }

  private Cut cut(RowPile pile, int axis, int firstSegments, int segments) {
    long count = pile.count();
    long ideal = count / segments * firstSegments + count % segments * firstSegments / segments;
    long slack = count / segments / TOLERANCE;
    long least = Math.max(ideal - slack, count - (long) (segments - firstSegments) * maxPoints);
    long most = Math.min(ideal + slack, (long) firstSegments * maxPoints);
    return new Cut(pile, axis, idOfNumber, least, ideal, most);
  }

  private static int widestAxis(RowPile pile, double[] shares) {
    return IntStream.range(0, shares.length)
        .boxed()
        .max(Comparator.comparingDouble(axis -> pile.min(axis) < pile.max(axis) ? shares[axis] : 0))
        .orElseThrow();
  }

  private static double[] narrowed(double[] shares, int axis, double factor) {
    double[] narrowed = shares.clone();
    narrowed[axis] *= factor;
    return narrowed;
  }
}
