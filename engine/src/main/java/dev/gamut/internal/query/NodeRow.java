package dev.gamut.internal.query;

import dev.gamut.internal.storage.SectionBuffer;

/**
 * The encoding of a node's counts for adding them quickly. A color is in one of three parts, each
 * read by a flat loop: a <i>byte</i> for each of the first ranks, added eight at a time; a
 * <i>single</i> of 16 bits for each point of a rare color; or a <i>pair</i> of a rank and a count.
 */
public final class NodeRow {
  // The offsets of the header's fields. Bytes, pairs and singles follow, in that order.
  static final int BYTE_WORDS = 0;
  static final int LARGEST_BYTE = 2;
  static final int PAIR_COUNT = 4;
  static final int SINGLE_COUNT = 8;
  static final int HEADER_BYTES = 12;

  /** Only ranks below this can have a byte or singles. */
  static final int SHORT_RANKS = 1 << Short.SIZE;

  private static final int MAX_BYTE = 0xFF;

  // What each part takes to add, in singles.
  private static final int WORD_COST = 2;
  private static final int PAIR_COST = 3;

  private NodeRow() {}

  /**
   * Appends a row in its quickest form, and returns what it takes to add, in singles. The first
   * {@code size} of {@code ranks} ascend, and {@code counts} is by rank.
   */
  public static int append(SectionBuffer out, int[] ranks, int size, int[] counts) {
    int words = quickestWords(ranks, size, counts);
    int at = out.reserve(HEADER_BYTES + (long) words * Long.BYTES);
    int largest = 0;
    int pairs = 0;
    int singles = 0;
    for (int i = 0; i < size; i++) {
      int count = counts[ranks[i]];
      if (isByte(ranks[i], count, words)) {
        out.putUnsigned(at + HEADER_BYTES + ranks[i], count, Byte.BYTES);
        largest = Math.max(largest, count);
      } else if (!isSingles(ranks[i], count)) {
        out.appendInt(ranks[i]).appendInt(count);
        pairs++;
      }
    }
    for (int i = 0; i < size; i++) {
      int count = counts[ranks[i]];
      if (!isByte(ranks[i], count, words) && isSingles(ranks[i], count)) {
        for (int end = singles + count; singles < end; singles++) {
          out.appendUnsigned(ranks[i], Short.BYTES);
        }
      }
    }
    out.putUnsigned(at + BYTE_WORDS, words, Short.BYTES);
    out.putUnsigned(at + LARGEST_BYTE, largest, Short.BYTES);
    out.putInt(at + PAIR_COUNT, pairs);
    out.putInt(at + SINGLE_COUNT, singles);
    return words * WORD_COST + pairs * PAIR_COST + singles;
  }

  private static boolean isByte(int rank, int count, int words) {
    return rank < words * Long.BYTES && count <= MAX_BYTE;
  }

  private static boolean isSingles(int rank, int count) {
    return rank < SHORT_RANKS && count <= PAIR_COST;
  }

  private static int quickestWords(int[] ranks, int size, int[] counts) {
    int best = 0;
    int bestGain = 0;
    int saved = 0;
    for (int i = 0; i < size && ranks[i] < SHORT_RANKS; i++) {
      int count = counts[ranks[i]];
      int words = ranks[i] / Long.BYTES + 1;
      saved += count <= MAX_BYTE ? Math.min(count, PAIR_COST) : 0;
      if (saved - words * WORD_COST > bestGain) {
        best = words;
        bestGain = saved - words * WORD_COST;
      }
    }
    return best;
  }
}
