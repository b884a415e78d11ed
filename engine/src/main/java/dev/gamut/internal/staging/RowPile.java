package dev.gamut.internal.staging;

import dev.gamut.internal.points.Points;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A growing set of rows, on the heap up to a limit and in a {@link RowFile} past it. A failure of
 * that file is an {@code UncheckedIOException}, which leaves the rows as they were. Not
 * thread-safe.
 */
public final class RowPile implements AutoCloseable {
  /** Receives the first {@code count} of some points, which are then reused. */
  interface BlockConsumer {
    void accept(Points block, int count);
  }

  private final long[] min;
  private final long[] max;
  private Path folder;
  private int heapRows;
  private boolean weighted;
  private @Nullable RowFile file;
  private long stagedCount;

  /** The rows on the heap are the first {@code tailSize} of these. */
  private Points tail;

  private int tailSize;

  public RowPile(int axisCount, int heapRows, Path folder) {
    this.min = new long[axisCount];
    this.max = new long[axisCount];
    Arrays.fill(min, Long.MAX_VALUE);
    Arrays.fill(max, Long.MIN_VALUE);
    this.heapRows = heapRows;
    this.folder = folder;
    this.tail = allocate(0);
  }

  /** An empty pile for some of these rows, which keeps little on the heap. */
  RowPile newPart() {
    RowPile part = new RowPile(axisCount(), 0, folder);
    part.weighted = weighted;
    return part;
  }

  public void setHeapRows(int heapRows) {
    this.heapRows = heapRows;
  }

  public void setFolder(Path folder) {
    this.folder = folder;
  }

  int axisCount() {
    return min.length;
  }

  public long count() {
    return stagedCount + tailSize;
  }

  /** The least key on an axis, if there are rows. */
  public long min(int axis) {
    return min[axis];
  }

  public long max(int axis) {
    return max[axis];
  }

  public boolean isWeighted() {
    return weighted;
  }

  /** From now on weights are kept; the rows so far weigh 1. */
  public void keepWeights() {
    if (!weighted) {
      weighted = true;
      resize(tail.size());
    }
  }

  /** Comes before each {@link #add}, which then cannot fail. */
  public void makeRoom() {
    if (tailSize == tail.size()) {
      grow();
    }
  }

  private void grow() {
    // Once some rows are staged all will be, so there is no gain in holding many.
    int limit = Math.max(RowFile.BLOCK_ROWS, file == null ? heapRows : 0);
    if (tailSize >= limit) {
      stageTail();
    }
    int capacity =
        file == null ? (int) Math.min(limit, Math.max(64, 2L * tailSize)) : RowFile.BLOCK_ROWS;
    if (capacity != tail.size()) {
      resize(capacity);
    }
  }

  public void add(long[] point, int color, long weight) {
    for (int axis = 0; axis < min.length; axis++) {
      long key = point[axis];
      tail.keys(axis)[tailSize] = key;
      min[axis] = Math.min(min[axis], key);
      max[axis] = Math.max(max[axis], key);
    }
    if (weighted) {
      tail.weights()[tailSize] = weight;
    }
    tail.colors()[tailSize++] = color;
  }

  private void stageTail() {
    RowFile target = file == null ? new RowFile(folder, axisCount()) : file;
    file = target;
    target.append(tail, tailSize);
    stagedCount += tailSize;
    tailSize = 0;
  }

  private Points allocate(int capacity) {
    return new Points(
        new long[axisCount()][capacity], new int[capacity], new long[weighted ? capacity : 0]);
  }

  private void resize(int capacity) {
    Points resized = allocate(capacity);
    copyTail(resized, 0);
    tail = resized;
  }

  private void copyTail(Points target, int at) {
    for (int axis = 0; axis < axisCount(); axis++) {
      System.arraycopy(tail.keys(axis), 0, target.keys(axis), at, tailSize);
    }
    System.arraycopy(tail.colors(), 0, target.colors(), at, tailSize);
    if (tail.hasWeights()) {
      System.arraycopy(tail.weights(), 0, target.weights(), at, tailSize);
    } else if (weighted) {
      Arrays.fill(target.weights(), at, at + tailSize, 1);
    }
  }

  void forEachBlock(BlockConsumer consumer) {
    RowFile staged = file;
    if (staged != null) {
      Points block = allocate(RowFile.BLOCK_ROWS);
      for (int number = 0; number < staged.blockCount(); number++) {
        consumer.accept(block, staged.read(number, block, 0));
      }
    }
    consumer.accept(tail, tailSize);
  }

  /** All the rows, with each color c as {@code newColors[c]}. Only read their keys and weights. */
  Points toPoints(int[] newColors) {
    RowFile staged = file;
    Points points;
    if (staged == null) {
      if (tailSize != tail.size()) {
        resize(tailSize);
      }
      points =
          new Points(
              IntStream.range(0, axisCount()).mapToObj(tail::keys).toArray(long[][]::new),
              tail.colors().clone(),
              tail.weights());
    } else {
      points = allocate(Math.toIntExact(count()));
      int at = 0;
      for (int number = 0; number < staged.blockCount(); number++) {
        at += staged.read(number, points, at);
      }
      copyTail(points, at);
    }
    points.recolor(newColors);
    return points;
  }

  @Override
  public void close() {
    if (file != null) {
      file.close();
    }
  }
}
