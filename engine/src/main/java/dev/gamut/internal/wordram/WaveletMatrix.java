package dev.gamut.internal.wordram;

import dev.gamut.internal.storage.Section;
import dev.gamut.internal.storage.SectionBuffer;

/**
 * Counts the values below a bound in a range of a sequence, in two steps for each of their bits
 * (Claude and Navarro, <i>The Wavelet Matrix</i>, 2012). Thread-safe.
 *
 * <p>A level has one bit of each value, from the top bit down. The next level has the values whose
 * bit was 0, and then the rest, each in their order. A <i>stretch</i> of 128 bits follows the
 * number of ones before it, which makes 1.25 bits for each bit of the values.
 */
public final class WaveletMatrix {
  private static final int STRETCH = 2 * Long.SIZE;
  private static final int STRETCH_BYTES = Integer.BYTES + 2 * Long.BYTES;

  private final Section section;
  private final int levels;
  private final int levelBytes;

  /** Over this many values, none of them greater than that. */
  public WaveletMatrix(Section section, int size) {
    this.section = section;
    this.levels = Bits.width(size);
    this.levelBytes = levelBytes(size);
  }

  /** A level opens with its number of zeros. */
  private static int levelBytes(int size) {
    return Integer.BYTES + (size / STRETCH + 1) * STRETCH_BYTES;
  }

  /** Takes over the values. */
  public static SectionBuffer encode(int[] values) {
    SectionBuffer out = new SectionBuffer();
    int levels = Bits.width(values.length);
    out.reserve((long) levels * levelBytes(values.length));
    int[] ones = new int[values.length];
    for (int level = 0; level < levels; level++) {
      writeLevel(out, level * levelBytes(values.length), values, levels - 1 - level, ones);
    }
    return out;
  }

  /** Also puts the values in the next level's order. */
  private static void writeLevel(
      SectionBuffer out, int byteOffset, int[] values, int bit, int[] ones) {
    int oneCount = 0;
    for (int first = 0; first <= values.length; first += Long.SIZE) {
      int stretch = byteOffset + Integer.BYTES + first / STRETCH * STRETCH_BYTES;
      if (first % STRETCH == 0) {
        out.putInt(stretch, oneCount);
      }
      long word = 0;
      for (int i = first; i < Math.min(values.length, first + Long.SIZE); i++) {
        int value = values[i];
        int isOne = (value >>> bit) & 1;
        word |= (long) isOne << i;
        // It goes to both places and is kept in one, since a branch would be a coin toss.
        values[i - oneCount] = value;
        ones[oneCount] = value;
        oneCount += isOne;
      }
      out.putLong(stretch + Integer.BYTES + first % STRETCH / Byte.SIZE, word);
    }
    System.arraycopy(ones, 0, values, values.length - oneCount, oneCount);
    out.putInt(byteOffset, values.length - oneCount);
  }

  /** Among the values {@code [from, to)}, for a bound of at most their number. */
  public int countBelow(int from, int to, int bound, Steps steps) {
    int below = 0;
    int start = from;
    int end = to;
    for (int level = 0; level < levels && start < end; level++) {
      int at = level * levelBytes;
      int onesToStart = onesBefore(at, start);
      int onesToEnd = onesBefore(at, end);
      if (((bound >>> (levels - 1 - level)) & 1) == 0) {
        start -= onesToStart;
        end -= onesToEnd;
      } else {
        below += end - start - (onesToEnd - onesToStart);
        start = section.getInt(at) + onesToStart;
        end = section.getInt(at) + onesToEnd;
      }
      steps.add(2);
    }
    return below;
  }

  private int onesBefore(int levelOffset, int index) {
    int at = levelOffset + Integer.BYTES + index / STRETCH * STRETCH_BYTES;
    int bits = index % STRETCH;
    return section.getInt(at)
        + Long.bitCount(section.getLong(at + Integer.BYTES) & Bits.mask(Math.min(bits, Long.SIZE)))
        + Long.bitCount(
            section.getLong(at + Integer.BYTES + Long.BYTES)
                & Bits.mask(Math.max(bits - Long.SIZE, 0)));
  }
}
