package dev.gamut.tools.input;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/**
 * Gzip that must end where its last member does. The JDK takes a later member with a damaged header
 * for the end of the data, which would drop its rows without a word.
 */
final class WholeGzipStream extends GZIPInputStream {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final int TRAILER_BYTES = 8;

  private final Source source;

  WholeGzipStream(InputStream compressed) throws IOException {
    this(new Source(compressed));
  }

  private WholeGzipStream(Source source) throws IOException {
    super(source, BUFFER_BYTES);
    this.source = source;
  }

  @Override
  protected void fill() throws IOException {
    super.fill();
    source.bytesSinceFill = 0;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = super.read(bytes, offset, length);
    if (count < 0 && inf.getRemaining() + source.bytesSinceFill > TRAILER_BYTES) {
      throw new ZipException("bytes follow the last whole member");
    }
    return count;
  }

  /** Counts the bytes that bypass the inflater's buffer: those of trailers and headers. */
  private static final class Source extends FilterInputStream {
    long bytesSinceFill;

    Source(InputStream compressed) {
      super(compressed);
    }

    @Override
    public int read() throws IOException {
      int value = super.read();
      bytesSinceFill += value < 0 ? 0 : 1;
      return value;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int count = super.read(bytes, offset, length);
      bytesSinceFill += Math.max(0, count);
      return count;
    }

    /** GZIPInputStream takes 0 for the end, and would drop the later members of a slow pipe. */
    @Override
    public int available() {
      return 1;
    }
  }
}
