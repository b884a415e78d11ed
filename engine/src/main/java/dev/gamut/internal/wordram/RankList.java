package dev.gamut.internal.wordram;

import dev.gamut.internal.storage.Section;
import dev.gamut.internal.storage.SectionBuffer;

/**
 * The encoding of a packed color-rank list: ascending ranks, each with a count and a weight.
 *
 * <p>A list is a chain of <i>runs</i>, each within 65,536 ranks. A run is a header word, its ranks
 * (a bitmap where dense, 16-bit offsets where sparse), its counts and its weights, each as narrow
 * as the run's largest. Ranks go by falling frequency, so cutting a long list into runs gives its
 * few large counts wide fields and its many small ones a byte.
 */
public final class RankList {
  private static final int MAX_RUN_SPAN = 1 << 16;

  /** A list longer than this is also cut at the two ranks that follow. */
  private static final int SHORT_LIST = 64;

  private static final int FIRST_CUT = 256;
  private static final int SECOND_CUT = 4096;

  // Where the fields of a run's header start. Its base rank over 64 comes first, each mask below is
  // as wide as its field, and the sign marks the last run.
  private static final int ENTRY_COUNT = 20;
  private static final int BITMAP_WORDS = 36;
  private static final int COUNT_BYTES = 47;
  private static final int WEIGHT_BYTES = 50;

  private RankList() {}

  /** The rank of the run's bit or offset 0, a multiple of 64. */
  public static int baseRank(long run) {
    return ((int) run & 0xF_FFFF) << 6;
  }

  public static int entryCount(long run) {
    return ((int) (run >>> ENTRY_COUNT) & 0xFFFF) + 1;
  }

  /** The words of the run's bitmap, or 0 if it is sparse. */
  public static int bitmapWords(long run) {
    return (int) (run >>> BITMAP_WORDS) & 0x7FF;
  }

  public static int countBytes(long run) {
    return (int) (run >>> COUNT_BYTES) & 7;
  }

  public static int weightBytes(long run) {
    return (int) (run >>> WEIGHT_BYTES) & 15;
  }

  public static boolean isLast(long run) {
    return run < 0;
  }

  /** The distance from a run's header to its counts. */
  public static int countsOffset(long run) {
    int words = bitmapWords(run);
    return Long.BYTES + (words == 0 ? entryCount(run) * Short.BYTES : words * Long.BYTES);
  }

  /** The distance from a run's header to its weights. */
  public static int weightsOffset(long run) {
    return countsOffset(run) + entryCount(run) * countBytes(run);
  }

  /** The distance from a run's header to the next. */
  public static int byteLength(long run) {
    return countsOffset(run) + entryCount(run) * (countBytes(run) + weightBytes(run));
  }

  /** A rank's entry in the run at an offset, or -1 if it has none. */
  public static int find(Section section, int runOffset, int rank) {
    long run = section.getLong(runOffset);
    int wanted = rank - baseRank(run);
    int ranks = runOffset + Long.BYTES;
    if (wanted < 0) {
      return -1;
    }
    if (bitmapWords(run) == 0) {
      int entry = 0;
      for (int size = entryCount(run); size > 1; size -= size >>> 1) {
        int next = entry + (size >>> 1);
        entry = section.getUnsignedShort(ranks + next * Short.BYTES) <= wanted ? next : entry;
      }
      return section.getUnsignedShort(ranks + entry * Short.BYTES) == wanted ? entry : -1;
    }
    int word = wanted / Long.SIZE;
    long upToRank =
        word < bitmapWords(run) ? section.getLong(ranks + word * Long.BYTES) << ~wanted : 0;
    if (upToRank >= 0) {
      return -1;
    }
    int entry = Long.bitCount(upToRank) - 1;
    for (int i = 0; i < word; i++) {
      entry += Long.bitCount(section.getLong(ranks + i * Long.BYTES));
    }
    return entry;
  }

  /** The count of an entry in the run at an offset. */
  public static long count(Section section, int runOffset, int entry) {
    long run = section.getLong(runOffset);
    return section.getInt(runOffset + countsOffset(run) + entry * countBytes(run))
        & Bits.mask(Byte.SIZE * countBytes(run));
  }

  public static long weight(Section section, int runOffset, int entry) {
    long run = section.getLong(runOffset);
    int weights = runOffset + weightsOffset(run);
    return weightBytes(run) == 0
        ? 0
        : section.getLong(weights + entry * weightBytes(run))
            & Bits.mask(Byte.SIZE * weightBytes(run));
  }

  /**
   * Appends the first {@code size} entries, at least one; {@code weights} is empty if there are
   * none.
   */
  public static void append(
      SectionBuffer out, int size, int[] ranks, int[] counts, long[] weights) {
    int to;
    for (int from = 0; from < size; from = to) {
      int base = ranks[from] & -Long.SIZE;
      int limit = base + MAX_RUN_SPAN;
      if (size > SHORT_LIST && base < SECOND_CUT) {
        limit = base < FIRST_CUT ? FIRST_CUT : SECOND_CUT;
      }
      to = from + 1;
      while (to < size && ranks[to] < limit) {
        to++;
      }
      appendRun(out, ranks, counts, weights, from, to, to == size);
    }
  }

  private static void appendRun(
      SectionBuffer out,
      int[] ranks,
      int[] counts,
      long[] weights,
      int from,
      int to,
      boolean last) {
    int base = ranks[from] & -Long.SIZE;
    int size = to - from;
    int spannedWords = (ranks[to - 1] - base) / Long.SIZE + 1;
    // Decoding a word costs about as much as eight entries.
    int words = spannedWords * 8 <= size ? spannedWords : 0;
    long countBits = 0;
    long weightBits = 0;
    for (int i = from; i < to; i++) {
      assert i == 0 || ranks[i - 1] < ranks[i] : "ranks must ascend";
      countBits |= counts[i];
      weightBits |= weights.length == 0 ? 0 : weights[i];
    }
    int countBytes = Bits.byteWidth(countBits);
    int weightBytes = Bits.byteWidth(weightBits);
    assert base / Long.SIZE < 1 << ENTRY_COUNT && countBytes <= Integer.BYTES : "a field overflows";
    out.appendLong(
        (base >>> 6)
            | ((size - 1L) << ENTRY_COUNT)
            | ((long) words << BITMAP_WORDS)
            | ((long) countBytes << COUNT_BYTES)
            | ((long) weightBytes << WEIGHT_BYTES)
            | (last ? Long.MIN_VALUE : 0));
    if (words == 0) {
      appendAll(out, ranks, from, to, base, Short.BYTES);
    } else {
      for (long word : bitmap(ranks, from, to, base, words)) {
        out.appendLong(word);
      }
    }
    appendAll(out, counts, from, to, 0, countBytes);
    for (int i = from; i < to && weightBytes > 0; i++) {
      out.appendUnsigned(weights[i], weightBytes);
    }
  }

  private static long[] bitmap(int[] ranks, int from, int to, int base, int words) {
    long[] bitmap = new long[words];
    for (int i = from; i < to; i++) {
      bitmap[(ranks[i] - base) >>> 6] |= 1L << ranks[i];
    }
    return bitmap;
  }

  /** Appends some values less a base. */
  private static void appendAll(
      SectionBuffer out, int[] values, int from, int to, int base, int byteCount) {
    int at = out.reserve((long) (to - from) * byteCount);
    for (int i = from; i < to; i++, at += byteCount) {
      out.putUnsigned(at, values[i] - base, byteCount);
    }
  }
}
