package dev.gamut.internal.build.points;

import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.IntUnaryOperator;

/**
 * Sorts points by each axis in turn, then color, then weight. A build starts from this order, so
 * the order in which rows arrived leaves no trace in the file.
 */
public final class CanonicalOrder {
  private final Points points;
  private final RangeSorter scratch = new RangeSorter();
  private int first;

  private CanonicalOrder(Points points) {
    this.points = points;
  }

  /** A sorted copy of at least one row. */
  public static Points sorted(RowBlocks rows) {
    List<RowBlocks.Piece> pieces = rows.pieces();
    int size = pieces.stream().mapToInt(piece -> piece.to() - piece.from()).sum();
    LongSummaryStatistics span = new LongSummaryStatistics();
    for (RowBlocks.Piece piece : pieces) {
      span.combine(Points.span(piece.block().keys(0), piece.from(), piece.to()));
    }
    Buckets buckets = new Buckets(size, pieces.size(), span.getMin(), span.getMax());
    int tasksSize = size / pieces.size();
    Parallel.each(
        pieces.size(), tasksSize, i -> count(pieces.get(i), buckets, buckets.counters(i)));
    buckets.startDealing();
    Points like = pieces.get(0).block();
    Points points = Points.allocate(size, like.axisCount(), like.hasWeights());
    Parallel.each(
        pieces.size(),
        tasksSize,
        i -> deal(pieces.get(i), rows.newColor(), buckets, buckets.counters(i), points));
    buckets.sortEach(() -> new CanonicalOrder(points)::sortBucket);
    return points;
  }

  private static void count(RowBlocks.Piece piece, Buckets buckets, int[] sizes) {
    long[] keys = piece.block().keys(0);
    for (int i = piece.from(); i < piece.to(); i++) {
      sizes[buckets.of(keys[i])]++;
    }
  }

  /** A column at a time, so that the pages being filled are few enough for the processor. */
  private static void deal(
      RowBlocks.Piece piece, IntUnaryOperator newColor, Buckets buckets, int[] next, Points to) {
    Points block = piece.block();
    int[] targets = new int[Math.min(1 << 14, piece.to() - piece.from())];
    for (int from = piece.from(); from < piece.to(); from += targets.length) {
      int count = Math.min(targets.length, piece.to() - from);
      place(block.keys(0), from, count, buckets, next, targets);
      for (int axis = 0; axis < block.axisCount(); axis++) {
        scatter(block.keys(axis), from, count, targets, to.keys(axis));
      }
      scatter(block.weights(), from, block.hasWeights() ? count : 0, targets, to.weights());
      scatter(block.colors(), from, count, targets, newColor, to.colors());
    }
  }

  private static void place(
      long[] keys, int from, int count, Buckets buckets, int[] next, int[] targets) {
    for (int i = 0; i < count; i++) {
      targets[i] = next[buckets.of(keys[from + i])]++;
    }
  }

  private static void scatter(long[] source, int from, int count, int[] targets, long[] column) {
    for (int i = 0; i < count; i++) {
      column[targets[i]] = source[from + i];
    }
  }

  private static void scatter(
      int[] source, int from, int count, int[] targets, IntUnaryOperator newColor, int[] column) {
    for (int i = 0; i < count; i++) {
      column[targets[i]] = newColor.applyAsInt(source[from + i]);
    }
  }

  private void sortBucket(int from, int to) {
    first = from;
    scratch.sortKeys(points.keys(0), from, to);
    sortTies(0, to - from, 1);
    for (int axis = 1; axis < points.axisCount(); axis++) {
      scratch.permute(points.keys(axis), from, to);
    }
    if (points.hasWeights()) {
      scratch.permute(points.weights(), from, to);
    }
    scratch.permute(points.colors(), from, to);
  }

  /** Sorts each run of equal keys in a range of the scratch, by this column and those after. */
  private void sortTies(int from, int to, int column) {
    if (column > points.axisCount() + (points.hasWeights() ? 1 : 0)) {
      return;
    }
    long[] keys = scratch.keys;
    int end;
    for (int start = from; start < to; start = end) {
      end = start + 1;
      while (end < to && keys[end] == keys[start]) {
        end++;
      }
      if (end - start > 1) {
        load(start, end, column);
        scratch.sorter.sort(start, end);
        sortTies(start, end, column + 1);
      }
    }
  }

  private void load(int from, int to, int column) {
    int axisCount = points.axisCount();
    long[] source = column < axisCount ? points.keys(column) : points.weights();
    for (int i = from; i < to; i++) {
      int point = first + scratch.order[i];
      scratch.keys[i] = column == axisCount ? points.colors()[point] : source[point];
    }
  }
}
