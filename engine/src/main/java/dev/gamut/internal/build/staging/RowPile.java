package dev.gamut.internal.build.staging;

import dev.gamut.internal.build.points.Parallel;
import dev.gamut.internal.build.points.Points;
import dev.gamut.internal.build.points.RowBlocks;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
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

  /** A little under a power of two, so that with its header a column fills whole heap regions. */
  private static final int MAX_BLOCK_ROWS = (1 << 21) - 16;

  private final long[] min;
  private final long[] max;
  private Path folder;
  private int heapRows;
  private boolean weighted;
  private @Nullable RowFile file;
  private long stagedCount;

  /** The rows on the heap are these blocks, which are never copied, and then part of the tail. */
  private final Deque<Points> full = new ArrayDeque<>();

  private int fullRows;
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
    return stagedCount + fullRows + tailSize;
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
      for (int left = full.size(); left > 0; left--) {
        full.add(full.remove().withUnitWeights());
      }
      tail = tail.withUnitWeights();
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
    if (fullRows + tailSize >= limit) {
      stageAll();
      tail = tail.size() == RowFile.BLOCK_ROWS ? tail : allocate(RowFile.BLOCK_ROWS);
      return;
    }
    int onHeap = fullRows + tailSize;
    int wanted =
        file == null
            ? Math.min(MAX_BLOCK_ROWS, Math.max(64, Math.min(MAX_BLOCK_ROWS, onHeap) * 3))
            : limit;
    Points next = allocate(Math.min(limit - onHeap, wanted));
    if (tailSize > 0) {
      full.add(tail);
    }
    fullRows = onHeap;
    tail = next;
    tailSize = 0;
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

  private void stageAll() {
    RowFile target = file == null ? new RowFile(folder, axisCount()) : file;
    file = target;
    while (!full.isEmpty()) {
      int size = full.element().size();
      target.append(full.element(), size);
      full.remove();
      stagedCount += size;
      fullRows -= size;
    }
    target.append(tail, tailSize);
    stagedCount += tailSize;
    tailSize = 0;
  }

  private Points allocate(int capacity) {
    return new Points(
        new long[axisCount()][capacity], new int[capacity], new long[weighted ? capacity : 0]);
  }

  void forEachBlock(BlockConsumer consumer) {
    RowFile staged = file;
    if (staged != null) {
      Points block = allocate(RowFile.BLOCK_ROWS);
      for (int number = 0; number < staged.blockCount(); number++) {
        Parallel.stopIfAbandoned();
        consumer.accept(block, staged.read(number, block, 0));
      }
    }
    full.forEach(block -> consumer.accept(block, block.size()));
    consumer.accept(tail, tailSize);
  }

  /** All the rows on the heap, with each color c as {@code newColors[c]}. */
  RowBlocks load(int[] newColors) {
    List<Points> blocks = new ArrayList<>(full);
    RowFile staged = file;
    if (staged != null) {
      Points points = allocate(Math.toIntExact(stagedCount));
      for (int number = 0, at = 0; number < staged.blockCount(); number++) {
        at += staged.read(number, points, at);
      }
      blocks.add(points);
    }
    blocks.add(tail);
    return new RowBlocks(blocks, tailSize, color -> newColors[color]);
  }

  @Override
  public void close() {
    if (file != null) {
      file.close();
    }
  }
}
