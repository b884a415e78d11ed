package dev.gamut.internal.storage;

import java.nio.MappedByteBuffer;

/**
 * Pulls parts of sections into the processor's cache. Not thread-safe.
 *
 * <p>Java has no prefetch instruction, but the processor overlaps the misses of independent loads
 * that fit its window of a few hundred instructions. So addresses are queued first, and then loaded
 * by a loop that does nothing else: 100 lines take little more than twice as long as one.
 */
public final class Prefetcher {
  private static final int LINE_BYTES = 64;
  private static final int CAPACITY = 256;

  /** The hardware's prefetcher takes over in a longer range. */
  private static final int MAX_RANGE_LINES = 32;

  private final int[] offsets = new int[CAPACITY + MAX_RANGE_LINES + 4];
  private MappedByteBuffer window = Section.EMPTY.window;
  private int size;

  @SuppressWarnings("UnusedVariable") // written so that the JIT must keep the loads that feed it
  private int loaded;

  /** Queues a range, which may be empty. */
  public void add(Section section, int byteOffset, int byteLength) {
    int first = prepare(section) + byteOffset;
    int lines = ((first & (LINE_BYTES - 1)) + byteLength + LINE_BYTES - 1) / LINE_BYTES;
    lines = Math.min(lines, MAX_RANGE_LINES) & (-byteLength >> 31);
    int line = first & -LINE_BYTES;
    // Four at a time, wanted or not, so that most ranges take one turn.
    int i = 0;
    do {
      offsets[size + i] = line;
      offsets[size + i + 1] = line + LINE_BYTES;
      offsets[size + i + 2] = line + 2 * LINE_BYTES;
      offsets[size + i + 3] = line + 3 * LINE_BYTES;
      line += 4 * LINE_BYTES;
      i += 4;
    } while (i < lines);
    size += lines;
  }

  /** Queues a range of up to 128 bytes if {@code wanted} is 1, and not if it is 0. No branch. */
  public void addShort(Section section, int byteOffset, int byteLength, int wanted) {
    int first = prepare(section) + byteOffset;
    offsets[size] = first;
    offsets[size + 1] = first + (byteLength >>> 1);
    offsets[size + 2] = first + Math.max(0, byteLength - 1);
    size += 3 * wanted;
  }

  /** The same for the first two lines of each half of a range. */
  public void addHalves(Section section, int byteOffset, int halfBytes, int wanted) {
    int first = prepare(section) + byteOffset;
    int next = Math.min(halfBytes, LINE_BYTES);
    offsets[size] = first;
    offsets[size + 1] = first + next;
    offsets[size + 2] = first + halfBytes;
    offsets[size + 3] = first + halfBytes + next;
    size += 4 * wanted;
  }

  /** Queues the line of one byte. */
  public void add(Section section, int byteOffset) {
    int offset = prepare(section) + byteOffset;
    offsets[size++] = offset;
  }

  @SuppressWarnings("ReferenceEquality") // a buffer's equals compares its content
  private int prepare(Section section) {
    if (section.window != window || size > CAPACITY) {
      load();
      window = section.window;
    }
    return section.offsetInWindow;
  }

  /** Loads all that is queued. */
  public void load() {
    int sum = 0;
    for (int i = 0; i < size; i++) {
      sum += window.get(offsets[i]);
    }
    loaded = sum;
    size = 0;
  }
}
