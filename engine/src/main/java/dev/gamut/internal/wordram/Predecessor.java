package dev.gamut.internal.wordram;

import dev.gamut.internal.storage.Section;

/**
 * Rank reduction over a sorted multiset of 64-bit keys, in O(log log U) steps.
 *
 * <p>Keys are cut into blocks of 64, stored as {@link BitSlices} of their distance from the block's
 * first key, its <i>head</i>. As in a van Emde Boas tree, the high bits of a key address a table of
 * buckets of heads directly, and a crowded bucket is a smaller universe with a table of its own.
 * Ordinary keys take three cache misses: slot, head, block. Keys still crowded after {@value
 * #MAX_LAYERS} layers go to an {@link XFastTrie}, which bounds the worst case. Space is the gaps
 * plus about 3 bits a key.
 */
public final class Predecessor {
  static final int MAX_LAYERS = 3;

  /** The most heads that a bucket may hold and still be searched one by one. */
  static final int BUCKET_HEADS = 8;

  /** The slot of a bucket that is left to the trie. */
  static final int TRIE_SLOT = -1;

  static final int KEY_COUNT = 0;
  static final int HEAD_COUNT = 4;
  static final int HEADS = 8;
  static final int TRIE = 12;
  static final int ROOT_TABLE = 16;

  static final int TABLE_MIN = 0;
  static final int TABLE_MAX = 8;
  static final int TABLE_SHIFT = 16;
  static final int TABLE_SLOTS = 20;

  static final int HEAD_BYTES = 16;
  static final int HEAD_BLOCK = 8;
  static final int HEAD_SLICES = 12;

  private Predecessor() {}

  /** The number of keys less than {@code key}, in the structure that starts at {@code base}. */
  public static int rank(Section section, int base, long key, Steps steps) {
    int heads = base + section.getInt(base + HEADS);
    int headRank = headRank(section, base, heads, key, steps);
    if (headRank == 0) {
      return 0;
    }
    int head = heads + (headRank - 1) * HEAD_BYTES;
    int first = section.getInt(head + HEAD_BLOCK) * BitSlices.BLOCK;
    int slices = section.getInt(head + HEAD_SLICES);
    int bitWidth = (section.getInt(head + HEAD_BYTES + HEAD_SLICES) - slices) >>> 3;
    long distance = key - section.getLong(head);
    long less =
        Bits.width(distance) > bitWidth
            ? -1
            : BitSlices.below(section, base + slices, bitWidth, distance);
    steps.add(1);
    int size = Math.min(BitSlices.BLOCK, section.getInt(base + KEY_COUNT) - first);
    return first + Long.bitCount(less & Bits.mask(size));
  }

  /** The number of keys at most {@code key}. */
  public static int rankAfter(Section section, int base, long key, Steps steps) {
    return key == Long.MAX_VALUE
        ? section.getInt(base + KEY_COUNT)
        : rank(section, base, key + 1, steps);
  }

  /**
   * Loads the lines that {@link #rank} will most likely need. No branch waits for a load, so the
   * misses of several calls in a row overlap.
   */
  public static long touch(Section section, int base, long key) {
    int slot = Math.max(1, slot(section, base + ROOT_TABLE, key));
    int head = base + section.getInt(base + HEADS) + slot * HEAD_BYTES;
    return (long) section.getUnsignedByte(base + section.getInt(head - HEAD_BYTES + HEAD_SLICES))
        + section.getUnsignedByte(base + section.getInt(head + HEAD_SLICES));
  }

  private static int headRank(Section section, int base, int heads, long key, Steps steps) {
    int slot = -ROOT_TABLE;
    for (int layer = 0; layer < MAX_LAYERS && slot < TRIE_SLOT; layer++) {
      slot = slot(section, base - slot, key);
      steps.add(1);
    }
    if (slot < 0) {
      return XFastTrie.headRank(
          section,
          base + section.getInt(base + TRIE),
          heads,
          section.getInt(base + HEAD_COUNT),
          key,
          steps);
    }
    // The heads end in Long.MAX_VALUE, which stops the walk.
    int rank = slot;
    while (section.getLong(heads + rank * HEAD_BYTES) < key) {
      rank++;
    }
    steps.add(1 + rank - slot);
    return rank;
  }

  private static int slot(Section section, int table, long key) {
    long min = section.getLong(table + TABLE_MIN);
    long clamped = Math.min(Math.max(key, min), section.getLong(table + TABLE_MAX));
    int bucket = (int) ((clamped - min) >>> section.getInt(table + TABLE_SHIFT));
    return section.getInt(table + TABLE_SLOTS + bucket * Integer.BYTES);
  }
}
