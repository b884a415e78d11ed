package dev.gamut.tools.input.bytes;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;

/** Tells a listener the size of each read. */
public final class CountingStream extends FilterInputStream {
  private final LongConsumer bytesRead;

  public CountingStream(InputStream source, LongConsumer bytesRead) {
    super(source);
    this.bytesRead = bytesRead;
  }

  @Override
  public int read() throws IOException {
    int value = super.read();
    bytesRead.accept(value < 0 ? 0 : 1);
    return value;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = super.read(bytes, offset, length);
    bytesRead.accept(Math.max(0, count));
    return count;
  }
}
