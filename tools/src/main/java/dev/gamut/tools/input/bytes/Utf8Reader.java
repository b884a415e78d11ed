package dev.gamut.tools.input.bytes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/**
 * Reads UTF-8, and passes on each byte that is not valid there as a lone surrogate. So nothing is
 * lost, and {@link CodePage} can judge such bytes however late they come in a pipe.
 */
final class Utf8Reader extends Reader {
  /** A stray byte b, from 0x80 to 0xFF, becomes this plus b. */
  static final char STRAY_BASE = 0xDC00;

  private static final int BUFFER_BYTES = 1 << 16;

  private final InputStream source;
  private final CharsetDecoder decoder = UTF_8.newDecoder();
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_BYTES);
  private final CharBuffer chars = CharBuffer.allocate(BUFFER_BYTES).flip();
  private boolean ended;
  private boolean sawStrayByte;
  private boolean sawMultibyte;

  Utf8Reader(InputStream source) {
    this.source = source;
  }

  boolean sawStrayByte() {
    return sawStrayByte;
  }

  /**
   * Whether it has met a valid character beyond ASCII, which a code page seldom makes by chance.
   */
  boolean sawMultibyte() {
    return sawMultibyte;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (ended) {
        return -1;
      }
      fill();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(target, offset, count);
    return count;
  }

  @Override
  public void close() throws IOException {
    source.close();
  }

  private void fill() throws IOException {
    int count = source.read(bytes.array(), bytes.position(), bytes.remaining());
    ended = count < 0;
    bytes.position(bytes.position() + Math.max(0, count)).flip();
    chars.clear();
    CoderResult result = decoder.decode(bytes, chars, ended);
    while (result.isError()) {
      sawStrayByte = true;
      chars.put((char) (STRAY_BASE + Byte.toUnsignedInt(bytes.get())));
      result = decoder.decode(bytes, chars, ended);
    }
    sawMultibyte |= chars.position() < bytes.position();
    bytes.compact();
    chars.flip();
  }
}
