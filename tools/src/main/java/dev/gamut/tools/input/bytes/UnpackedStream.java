package dev.gamut.tools.input.bytes;

import java.io.IOException;
import java.io.InputStream;

/** The output of a decompressor, whose failures say which layer of the input is at fault. */
final class UnpackedStream extends InputStream {
  /** Starts a decompressor, which may read a header. */
  interface Opening {
    InputStream open() throws IOException;
  }

  private static final class DamagedLayer extends IOException {
    private static final long serialVersionUID = 1L;

    DamagedLayer(String format, IOException cause) {
      super("the " + format + " data is damaged or cut short", cause);
    }
  }

  private final String format;
  private final InputStream source;

  UnpackedStream(String format, Opening opening) throws IOException {
    this.format = format;
    try {
      source = opening.open();
    } catch (IOException e) {
      throw damaged(e);
    }
  }

  @Override
  public int read() throws IOException {
    try {
      return source.read();
    } catch (IOException e) {
      throw damaged(e);
    }
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    try {
      return source.read(bytes, offset, length);
    } catch (IOException e) {
      throw damaged(e);
    }
  }

  @Override
  public void close() throws IOException {
    source.close();
  }

  private IOException damaged(IOException failure) {
    return failure instanceof DamagedLayer ? failure : new DamagedLayer(format, failure);
  }
}
