package dev.gamut.tools.input.parquet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/** A range of a file with a position of its own, so that each column can be read at its pace. */
final class FileSlice extends InputStream {
  private final FileChannel channel;
  private final long endOffset;
  private long byteOffset;

  FileSlice(FileChannel channel, long byteOffset, long endOffset) {
    this.channel = channel;
    this.byteOffset = byteOffset;
    this.endOffset = endOffset;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    if (byteOffset >= endOffset) {
      return length == 0 ? 0 : -1;
    }
    int count =
        channel.read(ByteBuffer.wrap(bytes, offset, Math.min(length, available())), byteOffset);
    byteOffset += Math.max(0, count);
    return count;
  }

  @Override
  public int available() {
    return (int) Math.min(Integer.MAX_VALUE, endOffset - byteOffset);
  }
}
