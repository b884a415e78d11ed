package dev.gamut.spark;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.ToIntFunction;
import org.apache.spark.TaskContext;
import org.apache.spark.sql.catalyst.InternalRow;
import scala.Tuple2;

/**
 * Packs a partition's points into blocks by part, since Spark shuffles those far faster than rows.
 */
final class PartBlocks implements Iterator<Tuple2<Integer, byte[]>> {
  private static final int MAX_BLOCK_BYTES = 1 << 16;
  private static final int MAX_OPEN_BYTES = 1 << 24;

  private final Iterator<InternalRow> rows;
  private final PointCoding coding;
  private final ToIntFunction<CodedPoint> router;
  private final int blockBytes;
  private final Map<Integer, ByteBuffer> open = new HashMap<>();
  private final Deque<Tuple2<Integer, byte[]>> full = new ArrayDeque<>();

  PartBlocks(Iterator<InternalRow> rows, PointCoding coding, PositionCuts cuts) {
    this.rows = rows;
    this.coding = coding;
    router = cuts.newRouter(TaskContext.getPartitionId());
    blockBytes = Math.min(MAX_BLOCK_BYTES, MAX_OPEN_BYTES / cuts.partCount());
  }

  @Override
  public boolean hasNext() {
    while (full.isEmpty() && rows.hasNext()) {
      coding.forEachPoint(rows.next(), this::add);
    }
    if (full.isEmpty()) {
      open.forEach(this::seal);
      open.clear();
    }
    return !full.isEmpty();
  }

  @Override
  public Tuple2<Integer, byte[]> next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return full.remove();
  }

  private void add(CodedPoint point) {
    int part = router.applyAsInt(point);
    ByteBuffer block = open.get(part);
    if (block == null || block.remaining() < point.byteCount()) {
      if (block != null) {
        seal(part, block);
      }
      block = ByteBuffer.allocate(Math.max(blockBytes, point.byteCount()));
      open.put(part, block);
    }
    point.writeTo(block);
  }

  private void seal(int part, ByteBuffer block) {
    byte[] bytes = new byte[block.flip().remaining()];
    block.get(bytes);
    full.add(new Tuple2<>(part, bytes));
  }
}
