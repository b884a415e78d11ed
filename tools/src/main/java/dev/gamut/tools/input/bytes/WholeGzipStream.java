package dev.gamut.tools.input.bytes;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/**
 * Gzip that must end where its last member does. The JDK takes a later member with a damaged header
 * for the end of the data, which would drop its rows without a word.
 */
final class WholeGzipStream extends GZIPInputStream {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final int TRAILER_BYTES = 8;

  /** Counts the bytes that bypass the inflater's buffer: those of trailers and headers. */
  private final AtomicLong bytesSinceFill;

  WholeGzipStream(InputStream compressed) throws IOException {
    this(compressed, new AtomicLong());
  }

  private WholeGzipStream(InputStream compressed, AtomicLong bytesSinceFill) throws IOException {
    super(new NeverIdle(new CountingStream(compressed, bytesSinceFill::addAndGet)), BUFFER_BYTES);
    this.bytesSinceFill = bytesSinceFill;
  }

  @Override
  protected void fill() throws IOException {
    super.fill();
    bytesSinceFill.set(0);
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = super.read(bytes, offset, length);
    if (count < 0 && inf.getRemaining() + bytesSinceFill.get() > TRAILER_BYTES) {
      throw new ZipException("bytes follow the last whole member");
    }
    return count;
  }

  private static final class NeverIdle extends FilterInputStream {
    NeverIdle(InputStream source) {
      super(source);
    }

    /** GZIPInputStream takes 0 for the end, and would drop the later members of a slow pipe. */
    @Override
    public int available() {
      return 1;
    }
  }
}
