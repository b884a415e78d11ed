package dev.gamut.bench.engine;

import static dev.gamut.bench.engine.PeerOrder.LEAF_POINTS;
import static dev.gamut.bench.query.During.TIME_AXIS;

import dev.gamut.bench.query.AnswerRows;
import dev.gamut.bench.query.BoxRange;
import dev.gamut.bench.query.During;
import dev.gamut.bench.query.GeoPolygon;
import dev.gamut.bench.query.Near;
import dev.gamut.bench.query.QueryKind;
import dev.gamut.bench.query.QueryRange;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Objects;
import org.apache.lucene.index.PointValues.Relation;
import org.jspecify.annotations.Nullable;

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

  // Null unless the points are places.
  private final @Nullable KdCap cap;
  private final @Nullable KdArea area;

  private final IdentityHashMap<GeoPolygon, KdArea.Prepared> polygons = new IdentityHashMap<>();

  KdPeer(PeerOrder order, int colorCount, boolean isGeo) {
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
    cap = isGeo ? new KdCap(this, order) : null;
    area = isGeo ? new KdArea(this, order) : null;

    long ints = (axisCount + 1L) * colors.length + boxes.length;
    ints += Arrays.stream(histograms).mapToLong(histogram -> histogram.length).sum();
    long bytes = ints * Integer.BYTES + (cap == null ? 0 : cap.bytes());
    cost = new Cost(order.sortNanos() + System.nanoTime() - start, bytes);
  }

  @Override
  public String name() {
    return EngineSpec.Family.KD.toString();
  }

  @Override
  public Cost cost() {
    return cost;
  }

  /** A rotation of wide shapes can take it a minute. */
  @Override
  public boolean isTimeBounded() {
    return cap != null;
  }

  /** From three axes on, a rotation of wide boxes can take it half a minute. */
  @Override
  public boolean hasBoundedTurns() {
    return isTimeBounded() || axisCount >= 3;
  }

  @Override
  public void prepare(GeoPolygon outline) {
    polygons.put(outline, new KdArea.Prepared(outline));
  }

  @Override
  public void query(QueryKind kind, QueryRange range, AnswerRows rows) {
    if (range instanceof BoxRange box) {
      search(box, 0, 0, colors.length);
    } else if (range instanceof During during) {
      search(shapeOf(during.shape()), during.period(), 0, 0, colors.length);
    } else {
      search(shapeOf(range), null, 0, 0, colors.length);
    }
    tally.drainTo(kind, rows);
  }

  private KdShape shapeOf(QueryRange range) {
    return range instanceof Near near
        ? Objects.requireNonNull(cap).aimedAt(near)
        : Objects.requireNonNull(area)
            .aimedAt(Objects.requireNonNull(polygons.get((GeoPolygon) range)));
  }

  /** A subtree that lies inside the shape is left with the period alone, which is a box. */
  private void search(KdShape shape, @Nullable BoxRange period, int node, int from, int to) {
    if (period != null
        && (max(node, TIME_AXIS) < period.low(TIME_AXIS)
            || min(node, TIME_AXIS) > period.high(TIME_AXIS))) {
      return;
    }
    Relation relation = shape.relate(node);
    if (relation == Relation.CELL_OUTSIDE_QUERY) {
      return;
    }
    if (relation == Relation.CELL_INSIDE_QUERY) {
      if (period == null) {
        addHistogram(node);
      } else {
        search(period, node, from, to);
      }
    } else if (to - from <= LEAF_POINTS) {
      tallySelection(shape.narrow(node, selection, selectTimely(period, node, from, to)));
    } else {
      int split = PeerOrder.splitRow(from, to);
      search(shape, period, node + 1, from, split);
      search(shape, period, rightChild(node, split - from), split, to);
    }
  }

  /** Lists a leaf's rows in the period, and reads their times only if it cuts the leaf. */
  private int selectTimely(@Nullable BoxRange period, int node, int from, int to) {
    if (period != null) {
      int low = period.low(TIME_AXIS);
      int high = period.high(TIME_AXIS);
      if (min(node, TIME_AXIS) < low || max(node, TIME_AXIS) > high) {
        return selectRows(coordinates[TIME_AXIS], low, high, from, to);
      }
    }
    for (int i = 0; i < to - from; i++) {
      selection[i] = from + i;
    }
    return to - from;
  }

  private void search(BoxRange box, int node, int from, int to) {
    int crossedAxes = 0;
    for (int axis = 0; axis < axisCount; axis++) {
      int min = min(node, axis);
      int max = max(node, axis);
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
    tallySelection(size);
  }

  private void tallySelection(int size) {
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

  int nodeCount() {
    return histograms.length;
  }

  int min(int node, int axis) {
    return boxes[boxIndex(node, axis)];
  }

  int max(int node, int axis) {
    return boxes[boxIndex(node, axis) + 1];
  }

  private int boxIndex(int node, int axis) {
    return 2 * (node * axisCount + axis);
  }

  /** Skips the left subtree, which has 2 × leaves − 1 nodes. */
  private static int rightChild(int node, int leftPoints) {
    return node + 2 * (leftPoints / LEAF_POINTS);
  }
}
