package dev.gamut.bench.engine;

import static dev.gamut.bench.engine.PeerOrder.LEAF_POINTS;

import dev.gamut.bench.query.AnswerRows;
import dev.gamut.bench.query.BoxRange;
import dev.gamut.bench.query.QueryKind;
import dev.gamut.bench.query.QueryRange;
import java.util.Arrays;

/**
 * What one would write instead of using Gamut: an on-heap kd-tree with tight boxes, a histogram in
 * every node and branch-free leaf scans. Nodes are numbered in preorder.
 */
final class KdPeer implements Engine {
  private final int axisCount;
  private final int colorCount;
  private final int[][] coordinates;
  private final int[] colors;

  /** Minimum and maximum, by node and then axis. */
  private final int[] boxes;

  /** By node: a count for every color or, where that is strictly shorter, (color, count) pairs. */
  private final int[][] histograms;

  private final PeerTally tally;
  private final int[] selection = new int[LEAF_POINTS];
  private final Cost cost;

  KdPeer(PeerOrder order, int colorCount) {
    long start = System.nanoTime();
    this.colorCount = colorCount;
    coordinates = order.coordinates();
    colors = order.colors();
    axisCount = coordinates.length;
    int nodeCount = 2 * PeerOrder.leafCount(colors.length) - 1;
    boxes = new int[2 * axisCount * nodeCount];
    histograms = new int[nodeCount][];
    tally = new PeerTally(colorCount);
    summarise(0, 0, colors.length, new AnswerRows());

    long ints = (axisCount + 1L) * colors.length + boxes.length;
    ints += Arrays.stream(histograms).mapToLong(histogram -> histogram.length).sum();
    cost = new Cost(order.sortNanos() + System.nanoTime() - start, ints * Integer.BYTES);
  }

  @Override
  public String name() {
    return EngineSpec.Family.KD.toString();
  }

  @Override
  public Cost cost() {
    return cost;
  }

  @Override
  public void query(QueryKind kind, QueryRange range, AnswerRows rows) {
    search((BoxRange) range, 0, 0, colors.length);
    tally.drainTo(kind, rows);
  }

  private void search(BoxRange box, int node, int from, int to) {
    int crossedAxes = 0;
    for (int axis = 0; axis < axisCount; axis++) {
      int min = boxes[boxIndex(node, axis)];
      int max = boxes[boxIndex(node, axis) + 1];
      if (max < box.low(axis) || min > box.high(axis)) {
        return;
      }
      if (min < box.low(axis) || max > box.high(axis)) {
        crossedAxes |= 1 << axis;
      }
    }
    if (crossedAxes == 0) {
      addHistogram(node);
    } else if (to - from <= LEAF_POINTS) {
      scanLeaf(box, crossedAxes, from, to);
    } else {
      int split = PeerOrder.splitRow(from, to);
      search(box, node + 1, from, split);
      search(box, rightChild(node, split - from), split, to);
    }
  }

  /**
   * Narrows a list of rows by each crossed axis, and never reads the others. Each row is written
   * and then kept or not by arithmetic, since a branch here would be a coin toss.
   */
  private void scanLeaf(BoxRange box, int crossedAxes, int from, int to) {
    int axis = Integer.numberOfTrailingZeros(crossedAxes);
    int size = selectRows(coordinates[axis], box.low(axis), box.high(axis), from, to);
    for (int rest = crossedAxes & (crossedAxes - 1); rest != 0; rest &= rest - 1) {
      axis = Integer.numberOfTrailingZeros(rest);
      size = narrowSelection(coordinates[axis], box.low(axis), box.high(axis), size);
    }
    for (int i = 0; i < size; i++) {
      selection[i] = colors[selection[i]];
    }
    tally.addPoints(selection, size);
  }

  private int selectRows(int[] values, long low, long high, int from, int to) {
    int kept = 0;
    for (int row = from; row < to; row++) {
      selection[kept] = row;
      kept += oneIfBetween(values[row], low, high);
    }
    return kept;
  }

  private int narrowSelection(int[] values, long low, long high, int size) {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      int row = selection[i];
      selection[kept] = row;
      kept += oneIfBetween(values[row], low, high);
    }
    return kept;
  }

  /** The value is in range when neither difference has its sign bit set. */
  static int oneIfBetween(long value, long low, long high) {
    return (int) (~((value - low) | (high - value)) >>> 63);
  }

  private void addHistogram(int node) {
    int[] histogram = histograms[node];
    if (histogram.length == colorCount) {
      tally.addDense(histogram);
    } else {
      tally.addPairs(histogram);
    }
  }

  /** Fills in the boxes and histograms of a subtree, from the leaves up. */
  private void summarise(int node, int from, int to, AnswerRows scratch) {
    if (to - from <= LEAF_POINTS) {
      boundLeaf(node, from, to);
      System.arraycopy(colors, from, selection, 0, to - from);
      tally.addPoints(selection, to - from);
    } else {
      int split = PeerOrder.splitRow(from, to);
      int right = rightChild(node, split - from);
      summarise(node + 1, from, split, scratch);
      summarise(right, split, to, scratch);
      boundChildren(node, node + 1, right);
      addHistogram(node + 1);
      addHistogram(right);
    }
    scratch.clear();
    tally.drainTo(QueryKind.HISTOGRAM, scratch);
    histograms[node] = encode(scratch);
  }

  private void boundLeaf(int node, int from, int to) {
    for (int axis = 0; axis < axisCount; axis++) {
      var range = Arrays.stream(coordinates[axis], from, to).summaryStatistics();
      boxes[boxIndex(node, axis)] = range.getMin();
      boxes[boxIndex(node, axis) + 1] = range.getMax();
    }
  }

  private void boundChildren(int node, int left, int right) {
    for (int axis = 0; axis < axisCount; axis++) {
      int leftIndex = boxIndex(left, axis);
      int rightIndex = boxIndex(right, axis);
      boxes[boxIndex(node, axis)] = Math.min(boxes[leftIndex], boxes[rightIndex]);
      boxes[boxIndex(node, axis) + 1] = Math.max(boxes[leftIndex + 1], boxes[rightIndex + 1]);
    }
  }

  private int[] encode(AnswerRows rows) {
    int[] histogram = new int[Math.min(2 * rows.size(), colorCount)];
    for (int row = 0; row < rows.size(); row++) {
      if (histogram.length == colorCount) {
        histogram[rows.color(row)] = (int) rows.count(row);
      } else {
        histogram[2 * row] = rows.color(row);
        histogram[2 * row + 1] = (int) rows.count(row);
      }
    }
    return histogram;
  }

  private int boxIndex(int node, int axis) {
    return 2 * (node * axisCount + axis);
  }

  /** Skips the left subtree, which has 2 × leaves − 1 nodes. */
  private static int rightChild(int node, int leftPoints) {
    return node + 2 * (leftPoints / LEAF_POINTS);
  }
}
