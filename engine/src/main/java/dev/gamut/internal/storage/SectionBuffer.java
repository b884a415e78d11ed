package dev.gamut.internal.storage;

import dev.gamut.layout.SectionEntry;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * A section being filled on the heap. Threads may {@code put} to disjoint reserved ranges at once;
 * everything else needs one thread.
 */
public final class SectionBuffer {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final VarHandle INTS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

  private byte[] bytes = new byte[32];
  private int byteLength;

  public int byteLength() {
    return byteLength;
  }

  /** Adds zero bytes and returns the offset of the first. */
  public int reserve(long byteCount) {
    long end = checkLength(byteLength + byteCount);
    if (end > bytes.length) {
      long grown = Math.min(SectionEntry.MAX_BYTE_LENGTH, bytes.length * 3L / 2);
      bytes = Arrays.copyOf(bytes, (int) Math.max(end, grown));
    }
    int start = byteLength;
    byteLength = (int) end;
    return start;
  }

  static int checkLength(long byteLength) {
    if (byteLength > SectionEntry.MAX_BYTE_LENGTH) {
      throw new IllegalArgumentException(
          "a section of " + byteLength + " bytes exceeds the limit of 2 GiB; use smaller segments");
    }
    return (int) byteLength;
  }

  /** Pads to a multiple of a power of two and returns the new length. */
  public int align(int alignment) {
    assert Integer.bitCount(alignment) == 1;
    reserve(-byteLength & (alignment - 1)); // the distance up to the next multiple
    return byteLength;
  }

  public SectionBuffer appendLong(long value) {
    putLong(reserve(Long.BYTES), value);
    return this;
  }

  public SectionBuffer appendInt(int value) {
    putInt(reserve(Integer.BYTES), value);
    return this;
  }

  /** Appends the low {@code byteCount} bytes of a value. */
  public void appendUnsigned(long value, int byteCount) {
    putUnsigned(reserve(byteCount), value, byteCount);
  }

  public void append(byte[] source) {
    append(source, source.length);
  }

  public void append(SectionBuffer source) {
    append(source.bytes, source.byteLength);
  }

  private void append(byte[] source, int byteCount) {
    int start = reserve(byteCount);
    System.arraycopy(source, 0, bytes, start, byteCount);
  }

  public void putLong(int byteOffset, long value) {
    LONGS.set(bytes, byteOffset, value);
  }

  public void putInt(int byteOffset, int value) {
    INTS.set(bytes, byteOffset, value);
  }

  /** Stores the low {@code byteCount} bytes of a value. */
  public void putUnsigned(int byteOffset, long value, int byteCount) {
    // The usual widths are spared the loop.
    if (byteCount == 1) {
      bytes[byteOffset] = (byte) value;
    } else if (byteCount == 2) {
      bytes[byteOffset] = (byte) value;
      bytes[byteOffset + 1] = (byte) (value >>> 8);
    } else {
      for (int i = 0; i < byteCount; i++) {
        bytes[byteOffset + i] = (byte) (value >>> (8 * i));
      }
    }
  }

  /** The content, without padding and without a copy. */
  ByteBuffer content() {
    return ByteBuffer.wrap(bytes, 0, byteLength);
  }

  /** An off-heap copy that reads as the section would from a file. */
  public Section toSection() {
    int padded = SectionEntry.padded(byteLength);
    return new Section(ByteBuffer.allocateDirect(padded).put(content()).clear(), 0, padded);
  }
}
