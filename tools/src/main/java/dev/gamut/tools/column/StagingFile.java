package dev.gamut.tools.column;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Pages in a temporary file. The file loses its name at once where the system allows, so that it
 * goes with the process however that ends. Not thread-safe.
 */
final class StagingFile implements Closeable {
  /** Written at once, so that a folder without room is an error before staging is announced. */
  private static final int FIRST_BYTES = 1 << 20;

  private final FileChannel channel;
  private final ByteBuffer transfer =
      ByteBuffer.allocateDirect(IntegerColumn.PAGE_BYTES).order(ByteOrder.nativeOrder());
  private long usedBytes;

  private StagingFile(FileChannel channel) {
    this.channel = channel;
  }

  static StagingFile createIn(Path folder) throws IOException {
    Path path = Files.createTempFile(folder, ".gamut-", ".cells");
    try {
      Files.write(path, new byte[FIRST_BYTES]);
      return new StagingFile(FileChannel.open(path, READ, WRITE, DELETE_ON_CLOSE));
    } catch (IOException e) {
      Files.deleteIfExists(path);
      throw e;
    }
  }

  /** Returns the byte offset of room for one more page, to be written before it is read. */
  long reservePage() {
    usedBytes += IntegerColumn.PAGE_BYTES;
    return usedBytes - IntegerColumn.PAGE_BYTES;
  }

  void write(long byteOffset, long[] words) throws IOException {
    transfer.clear().asLongBuffer().put(words);
    while (transfer.hasRemaining()) {
      channel.write(transfer, byteOffset + transfer.position());
    }
  }

  void read(long byteOffset, long[] words) throws IOException {
    transfer.clear();
    while (transfer.hasRemaining()) {
      if (channel.read(transfer, byteOffset + transfer.position()) < 0) {
        throw new EOFException("the staging file was cut short");
      }
    }
    transfer.flip().asLongBuffer().get(words);
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
