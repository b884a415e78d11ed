package dev.gamut;

import dev.gamut.internal.index.ColorNames;
import dev.gamut.internal.query.Result;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.agrona.MutableDirectBuffer;

/**
 * Turns rows into the bytes that {@link QueryCursor#writeTo} describes, a chunk at a time. The
 * caller's buffer is then written with no pass held, so it cannot hold up a close. Not thread-safe.
 */
final class ResultEncoder {
  private static final int HEADER_BYTES = 8;
  private static final int COUNT_BYTES = 16;
  private static final int CHUNK_BYTES = 2048;

  /** Holds the bytes of the last {@link #nextChunk}. */
  final byte[] chunk = new byte[CHUNK_BYTES];

  private final ByteBuffer fields = ByteBuffer.wrap(chunk).order(ByteOrder.LITTLE_ENDIAN);
  private int row;
  private int endRow;
  private boolean withCounts;
  private boolean namesOnly;

  /** The bytes of the present row's name that are written, or -1 if its fields are not. */
  private int nameDone;

  /** Starts on a whole result, and returns its length. */
  long startResult(Binding source, int rowCount, boolean withCounts) {
    start(0, rowCount, withCounts, false);
    fields.putInt(rowCount).putInt(withCounts ? 1 : 0);
    return HEADER_BYTES
        + rowCount * (2L * Integer.BYTES + (withCounts ? COUNT_BYTES : 0))
        + nameBytes(source);
  }

  /** Starts on one row's name, and returns its length. */
  long startName(Binding source, int row) {
    start(row, row + 1, false, true);
    return nameBytes(source);
  }

  private void start(int row, int endRow, boolean withCounts, boolean namesOnly) {
    this.row = row;
    this.endRow = endRow;
    this.withCounts = withCounts;
    this.namesOnly = namesOnly;
    nameDone = -1;
    fields.clear();
  }

  private long nameBytes(Binding source) {
    source.namesPass.enter();
    try {
      long total = 0;
      for (int i = row; i < endRow; i++) {
        total += source.index.names().length(Result.colorId(source.result().rows()[i]));
      }
      return total;
    } catch (IndexOutOfBoundsException e) {
      throw source.index.damaged(e);
    } finally {
      source.namesPass.exit();
    }
  }

  /** Returns the chunk's length, which is 0 at the end. */
  int nextChunk(Binding source) {
    source.namesPass.enter();
    try {
      while (row < endRow && fields.remaining() > 2 * Integer.BYTES + COUNT_BYTES) {
        continueRow(source.result(), source.index.names());
      }
    } finally {
      source.namesPass.exit();
    }
    int length = fields.position();
    fields.clear();
    return length;
  }

  private void continueRow(Result result, ColorNames names) {
    int id = Result.colorId(result.rows()[row]);
    int nameBytes = names.length(id);
    if (nameDone < 0 && !namesOnly) {
      fields.putInt(id);
      if (withCounts) {
        fields.putLong(Result.count(result.rows()[row])).putLong(result.weight(row));
      }
      fields.putInt(nameBytes);
    }
    nameDone = Math.max(0, nameDone);
    int length = Math.min(nameBytes - nameDone, fields.remaining());
    names.copy(id, nameDone, chunk, fields.position(), length);
    fields.position(fields.position() + length);
    nameDone += length;
    if (nameDone == nameBytes) {
      row++;
      nameDone = -1;
    }
  }

  /** Writes what was started, which has this length, or nothing if it does not fit. */
  int writeTo(Binding source, long length, MutableDirectBuffer buffer, int offset) {
    long room = buffer.isExpandable() ? Integer.MAX_VALUE : buffer.capacity();
    if (offset < 0 || offset + length > room) {
      throw new IndexOutOfBoundsException(
          length + " bytes at offset " + offset + " do not fit a buffer of " + room);
    }
    for (int at = offset, size = nextChunk(source);
        size > 0;
        at += size, size = nextChunk(source)) {
      buffer.putBytes(at, chunk, 0, size);
    }
    return (int) length;
  }
}
