package dev.gamut.internal.storage;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.MappedByteBuffer;
import java.util.Objects;

/** A read-only, bounds-checked, little-endian view of one section. Thread-safe. */
public final class Section {
  /** Stands in until a view is given its section. */
  public static final Section EMPTY = new Section(ByteBuffer.allocateDirect(0), 0, 0);

  // Typed as the class with a single implementation, so that the JIT inlines every read whatever
  // other buffers the host application uses.
  private final MappedByteBuffer bytes;

  private final IntBuffer ints;

  /** The mapping that this section shares with its neighbours, for the {@link Prefetcher}. */
  final MappedByteBuffer window;

  final int offsetInWindow;

  /** A part of a direct buffer; the length includes the section's padding. */
  Section(ByteBuffer window, int offsetInWindow, int byteLength) {
    this.bytes =
        (MappedByteBuffer) window.slice(offsetInWindow, byteLength).order(ByteOrder.LITTLE_ENDIAN);
    this.ints = bytes.asIntBuffer();
    this.window = (MappedByteBuffer) window;
    this.offsetInWindow = offsetInWindow;
  }

  public long getLong(int byteOffset) {
    return bytes.getLong(byteOffset);
  }

  public int getInt(int byteOffset) {
    return bytes.getInt(byteOffset);
  }

  public int getUnsignedShort(int byteOffset) {
    return bytes.getChar(byteOffset);
  }

  public int getUnsignedByte(int byteOffset) {
    return bytes.get(byteOffset) & 0xFF;
  }

  /** Fills an array from an offset that is a multiple of 4. */
  public void getInts(int byteOffset, int[] target) {
    ints.get(byteOffset / Integer.BYTES, target);
  }

  /** Copies bytes to the heap. */
  public byte[] getBytes(int byteOffset, int byteLength) {
    Objects.checkFromIndexSize(byteOffset, byteLength, bytes.limit());
    byte[] copy = new byte[byteLength];
    bytes.get(byteOffset, copy);
    return copy;
  }

  /** A view of the bytes, padding included. */
  public ByteBuffer toByteBuffer() {
    return bytes.asReadOnlyBuffer();
  }

  /** The length, padding included. */
  public int byteLength() {
    return bytes.limit();
  }
}
