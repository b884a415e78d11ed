package dev.gamut.internal.wordram;

import dev.gamut.internal.storage.Section;
import dev.gamut.internal.storage.SectionBuffer;

/**
 * Willard's x-fast trie over every 64th head of a {@link Predecessor}: a hash table of all the
 * samples' prefixes. A binary search on prefix length takes at most 7 look-ups and one among the
 * heads between two samples 6 steps, whatever the keys.
 *
 * <p>A slot holds a prefix's length and the first and last sample that have it; the prefix itself
 * is read from the first.
 */
final class XFastTrie {
  private static final int SAMPLE_HEADS = 64;
  private static final int SAMPLE_BITS = 28;
  private static final int SAMPLE_MASK = (1 << SAMPLE_BITS) - 1;
  private static final int SLOTS = 8;

  private XFastTrie() {}

  static void append(SectionBuffer out, long[] heads, int headCount) {
    int sampleCount = Bits.ceilDiv(headCount, SAMPLE_HEADS);
    int slotBits = Bits.width(2L * sampleCount * Long.SIZE - 1);
    long[] slots = new long[1 << slotBits];
    for (int length = 1; length <= Long.SIZE; length++) {
      int end;
      for (int first = 0; first < sampleCount; first = end) {
        long prefix = prefix(heads[first * SAMPLE_HEADS], length);
        end = first + 1;
        while (end < sampleCount && prefix(heads[end * SAMPLE_HEADS], length) == prefix) {
          end++;
        }
        int slot = hash(prefix, length, slotBits);
        while (slots[slot] != 0) {
          slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = node(length, first, end - 1);
      }
    }
    out.appendLong(slotBits);
    for (long slot : slots) {
      out.appendLong(slot);
    }
  }

  /** The number of heads less than {@code key}. */
  static int headRank(Section section, int trie, int heads, int headCount, long key, Steps steps) {
    long deepest = node(0, 0, (headCount - 1) / SAMPLE_HEADS);
    int matched = 0;
    int unmatched = Long.SIZE + 1;
    while (unmatched - matched > 1) {
      int length = (matched + unmatched) >>> 1;
      long node = find(section, trie, heads, prefix(key, length), length, steps);
      if (node == 0) {
        unmatched = length;
      } else {
        matched = length;
        deepest = node;
      }
    }
    // The key leaves the trie here, so it lies above all of the node's samples or above none.
    boolean above = matched < Long.SIZE && (prefix(key, matched + 1) & 1) != 0;
    int samplesBelow = above ? ((int) deepest & SAMPLE_MASK) + 1 : firstSample(deepest);
    int low = Math.max(0, (samplesBelow - 1) * SAMPLE_HEADS + 1);
    int high = Math.min(headCount, samplesBelow * SAMPLE_HEADS);
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (section.getLong(heads + middle * Predecessor.HEAD_BYTES) < key) {
        low = middle + 1;
      } else {
        high = middle;
      }
      steps.add(1);
    }
    return low;
  }

  private static long find(
      Section section, int trie, int heads, long prefix, int length, Steps steps) {
    int slotBits = section.getInt(trie);
    int slotMask = (1 << slotBits) - 1;
    int start = hash(prefix, length, slotBits);
    for (int probe = 0; probe <= slotMask; probe++) {
      long node = section.getLong(trie + SLOTS + ((start + probe) & slotMask) * Long.BYTES);
      steps.add(1);
      if (node == 0) {
        break;
      }
      int head = heads + firstSample(node) * SAMPLE_HEADS * Predecessor.HEAD_BYTES;
      if (node >>> (2 * SAMPLE_BITS) == length && prefix(section.getLong(head), length) == prefix) {
        return node;
      }
    }
    return 0;
  }

  private static long node(int length, int firstSample, int lastSample) {
    return ((long) length << (2 * SAMPLE_BITS)) | ((long) firstSample << SAMPLE_BITS) | lastSample;
  }

  private static int firstSample(long node) {
    return (int) (node >>> SAMPLE_BITS) & SAMPLE_MASK;
  }

  /** The top 1 to 64 bits of a key, with the sign flipped so that prefixes sort as keys do. */
  private static long prefix(long key, int length) {
    return (key ^ Long.MIN_VALUE) >>> -length;
  }

  private static int hash(long prefix, int length, int slotBits) {
    long mixed = (prefix + length * 0xC2B2_AE3D_27D4_EB4FL) * 0x9E37_79B9_7F4A_7C15L;
    return (int) (((mixed ^ (mixed >>> 32)) * 0x9E37_79B9_7F4A_7C15L) >>> -slotBits);
  }
}
