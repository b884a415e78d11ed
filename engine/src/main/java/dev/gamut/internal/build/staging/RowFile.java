package dev.gamut.internal.build.staging;

import dev.gamut.internal.build.points.Points;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Blocks of rows in a temporary file. Where the system allows, the file loses its name as soon as
 * it is open, so not even a killed process leaves it behind. Not thread-safe.
 */
final class RowFile implements AutoCloseable {
  static final int BLOCK_ROWS = 1 << 15;

  private record Block(long byteOffset, int rowCount, boolean weighted) {}

  private final Path folder;
  private final int axisCount;
  private final Path path;

  // Not a channel, which an interrupt would close, and so lose every row.
  private final RandomAccessFile file;
  private final ByteBuffer buffer;
  private final List<Block> blocks = new ArrayList<>();
  private long byteLength;

  RowFile(Path folder, int axisCount) {
    this.folder = folder;
    this.axisCount = axisCount;
    this.buffer = ByteBuffer.allocate(BLOCK_ROWS * rowBytes(true)).order(ByteOrder.nativeOrder());
    try {
      this.path = Files.createTempFile(folder, ".gamut-", ".rows");
      this.file = new RandomAccessFile(path.toFile(), "rw");
    } catch (IOException e) {
      throw failure(e);
    }
    unlink();
  }

  private void unlink() {
    try {
      Files.deleteIfExists(path);
    } catch (IOException stillOpen) {
      // Windows deletes a file only once it is closed.
    }
  }

  private int rowBytes(boolean weighted) {
    return (axisCount + (weighted ? 1 : 0)) * Long.BYTES + Integer.BYTES;
  }

  /** Appends the first {@code count} points, or throws and appends none. */
  void append(Points points, int count) {
    List<Block> added = new ArrayList<>();
    long end = byteLength;
    for (int from = 0; from < count; from += BLOCK_ROWS) {
      Block block = new Block(end, Math.min(BLOCK_ROWS, count - from), points.hasWeights());
      LongBuffer words = buffer.clear().asLongBuffer();
      for (int axis = 0; axis < axisCount; axis++) {
        words.put(points.keys(axis), from, block.rowCount);
      }
      if (block.weighted) {
        words.put(points.weights(), from, block.rowCount);
      }
      buffer
          .position(words.position() * Long.BYTES)
          .asIntBuffer()
          .put(points.colors(), from, block.rowCount);
      transfer(block, true);
      end += buffer.limit();
      added.add(block);
    }
    blocks.addAll(added);
    byteLength = end;
  }

  int blockCount() {
    return blocks.size();
  }

  /**
   * Copies a block into points from a position on, and returns its size. Rows without weights weigh
   * 1.
   */
  int read(int number, Points points, int at) {
    Block block = blocks.get(number);
    transfer(block, false);
    LongBuffer words = buffer.rewind().asLongBuffer();
    for (int axis = 0; axis < axisCount; axis++) {
      words.get(points.keys(axis), at, block.rowCount);
    }
    if (block.weighted) {
      words.get(points.weights(), at, block.rowCount);
    } else if (points.hasWeights()) {
      Arrays.fill(points.weights(), at, at + block.rowCount, 1);
    }
    buffer
        .position(words.position() * Long.BYTES)
        .asIntBuffer()
        .get(points.colors(), at, block.rowCount);
    return block.rowCount;
  }

  private void transfer(Block block, boolean write) {
    buffer.clear().limit(block.rowCount * rowBytes(block.weighted));
    try {
      file.seek(block.byteOffset);
      if (write) {
        file.write(buffer.array(), 0, buffer.limit());
      } else {
        file.readFully(buffer.array(), 0, buffer.limit());
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private UncheckedIOException failure(IOException cause) {
    String message = "staging rows in " + folder + " failed: " + cause;
    return new UncheckedIOException(message, new IOException(message, cause));
  }

  @Override
  public void close() {
    try {
      file.close();
      unlink();
    } catch (IOException e) {
      // Nothing in the file is wanted any more.
    }
  }
}
