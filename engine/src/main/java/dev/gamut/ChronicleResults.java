package dev.gamut;

import java.nio.BufferOverflowException;
import net.openhft.chronicle.bytes.BytesOut;

/** Writes results to Chronicle Bytes. Only a program that uses this class needs that library. */
public final class ChronicleResults {
  private ChronicleResults() {}

  /**
   * Appends all the rows of the cursor's result, in the encoding of {@link QueryCursor#writeTo} and
   * without allocating, and returns the number of bytes.
   *
   * @throws BufferOverflowException if they do not fit; nothing is then written
   */
  @SuppressWarnings("exports") // a caller has a BytesOut, and so reads its module already
  public static long write(QueryCursor cursor, BytesOut<?> out) {
    long length = cursor.encodedLength();
    if (length > out.writeRemaining()) {
      throw new BufferOverflowException();
    }
    ResultEncoder encoder = cursor.encoder();
    for (int size = encoder.nextChunk(cursor.binding());
        size > 0;
        size = encoder.nextChunk(cursor.binding())) {
      out.write(encoder.chunk, 0, size);
    }
    return length;
  }
}
