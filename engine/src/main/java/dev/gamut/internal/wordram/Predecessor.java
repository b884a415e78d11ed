package dev.gamut.internal.wordram;

import dev.gamut.internal.storage.Prefetcher;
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
    int slot = findSlot(section, base, key, steps);
    return rankFromHead(section, base, findHead(section, base, slot, key, steps), key, steps);
  }

  /** The number of keys at most {@code key}. */
  public static int rankAfter(Section section, int base, long key, Steps steps) {
    return key == Long.MAX_VALUE ? keyCount(section, base) : rank(section, base, key + 1, steps);
  }

  static int keyCount(Section section, int base) {
    return section.getInt(base + KEY_COUNT);
  }

  // The three steps of a search are one cache miss each; RankBatch takes them for many keys at
  // once.

  /** The number of heads before the key's bucket, or {@link #TRIE_SLOT}. */
  static int findSlot(Section section, int base, long key, Steps steps) {
    int slot = slot(section, base + ROOT_TABLE, key);
    steps.add(1);
    for (int layer = 1; layer < MAX_LAYERS && slot < TRIE_SLOT; layer++) {
      slot = slot(section, base - slot, key);
      steps.add(1);
    }
    return slot;
  }

  static void prefetchHeads(Prefetcher prefetcher, Section section, int base, int slot) {
    prefetcher.addShort(
        section, head(section, base, Math.max(1, slot)), 2 * HEAD_BYTES + Long.BYTES, 1);
  }

  /** The number of heads less than the key. */
  static int findHead(Section section, int base, int slot, long key, Steps steps) {
    int heads = base + section.getInt(base + HEADS);
    if (slot < 0) {
      return XFastTrie.headRank(
          section,
          base + section.getInt(base + TRIE),
          heads,
          section.getInt(base + HEAD_COUNT),
          key,
          steps);
    }
    // The heads end in Long.MAX_VALUE, which stops the walk. Its first step is a coin toss, so that
    // one takes no branch.
    int rank = slot + Bits.less(section.getLong(heads + slot * HEAD_BYTES), key);
    while (section.getLong(heads + rank * HEAD_BYTES) < key) {
      rank++;
    }
    steps.add(1 + rank - slot);
    return rank;
  }

  static void prefetchBlock(Prefetcher prefetcher, Section section, int base, int headRank) {
    int head = head(section, base, Math.max(1, headRank));
    BitSlices.prefetch(
        prefetcher, section, base + section.getInt(head + HEAD_SLICES), bitWidth(section, head), 1);
  }

  /** Within half a block of the rank that {@link #rankFromHead} will give. */
  static int blockMiddle(Section section, int headRank) {
    if (headRank == 0) {
      return 0;
    }
    int first = section.getInt(head(section, 0, headRank) + HEAD_BLOCK) * BitSlices.BLOCK;
    return Math.min(keyCount(section, 0), first + BitSlices.BLOCK / 2);
  }

  static int rankFromHead(Section section, int base, int headRank, long key, Steps steps) {
    if (headRank == 0) {
      return 0;
    }
    int head = head(section, base, headRank);
    int first = section.getInt(head + HEAD_BLOCK) * BitSlices.BLOCK;
    int bitWidth = bitWidth(section, head);
    long distance = key - section.getLong(head);
    long less =
        Bits.width(distance) > bitWidth
            ? -1
            : BitSlices.below(
                section, base + section.getInt(head + HEAD_SLICES), bitWidth, distance);
    steps.add(1);
    int size = Math.min(BitSlices.BLOCK, keyCount(section, base) - first);
    return first + Long.bitCount(less & Bits.mask(size));
  }

  /** The offset of the last of the first {@code headRank} heads. */
  private static int head(Section section, int base, int headRank) {
    return base + section.getInt(base + HEADS) + (headRank - 1) * HEAD_BYTES;
  }

  private static int bitWidth(Section section, int head) {
    return (section.getInt(head + HEAD_BYTES + HEAD_SLICES) - section.getInt(head + HEAD_SLICES))
        >>> 3;
  }

  private static int slot(Section section, int table, long key) {
    long min = section.getLong(table + TABLE_MIN);
    long clamped = Math.min(Math.max(key, min), section.getLong(table + TABLE_MAX));
    int bucket = (int) ((clamped - min) >>> section.getInt(table + TABLE_SHIFT));
    return section.getInt(table + TABLE_SLOTS + bucket * Integer.BYTES);
  }
}
