package dev.gamut.internal.wordram;

import dev.gamut.internal.storage.SectionBuffer;
import java.util.stream.IntStream;

/** Writes the structure that {@link Predecessor} searches. */
public final class PredecessorWriter {
  private final SectionBuffer out;
  private final int base;
  private final long[] heads;
  private final int[] blockOfHead;
  private int headCount;
  private boolean needsTrie;

  private PredecessorWriter(SectionBuffer out, int blockCount) {
    this.out = out;
    this.base = out.align(16);
    this.heads = new long[blockCount];
    this.blockOfHead = new int[blockCount];
  }

  /** The structure for at least one ascending key, as a section of its own that starts with it. */
  public static SectionBuffer encode(long[] sortedKeys) {
    SectionBuffer out = new SectionBuffer();
    append(out, sortedKeys);
    return out;
  }

  /** Appends the structure for at least one ascending key, and returns where it starts. */
  public static int append(SectionBuffer out, long[] sortedKeys) {
    PredecessorWriter writer =
        new PredecessorWriter(out, Bits.ceilDiv(sortedKeys.length, BitSlices.BLOCK));
    writer.write(sortedKeys);
    return writer.base;
  }

  private void write(long[] keys) {
    assert IntStream.range(1, keys.length).allMatch(i -> keys[i - 1] <= keys[i])
        : "keys must ascend";
    // Of blocks with the same head only the last is kept: the others hold nothing but that key.
    for (int block = 0; block < heads.length; block++) {
      long head = keys[block * BitSlices.BLOCK];
      if (headCount == 0 || heads[headCount - 1] != head) {
        headCount++;
      }
      heads[headCount - 1] = head;
      blockOfHead[headCount - 1] = block;
    }
    out.reserve(Predecessor.ROOT_TABLE);
    out.putInt(base + Predecessor.KEY_COUNT, keys.length);
    out.putInt(base + Predecessor.HEAD_COUNT, headCount);
    writeTable(0, headCount, 1);
    if (needsTrie) {
      out.putInt(base + Predecessor.TRIE, out.align(8) - base);
      XFastTrie.append(out, heads, headCount);
    }
    writeBlocks(keys);
  }

  private int writeTable(int from, int to, int layer) {
    long min = heads[from];
    long span = heads[to - 1] - min;
    int shift = Math.max(0, Bits.width(span) - Bits.width(to - from));
    int bucketCount = (int) (span >>> shift) + 1;
    int table = out.align(8);
    out.appendLong(min).appendLong(heads[to - 1]).appendInt(shift);
    int slots = out.reserve((long) bucketCount * Integer.BYTES);
    int end = from;
    for (int bucket = 0; bucket < bucketCount; bucket++) {
      int start = end;
      while (end < to && (heads[end] - min) >>> shift == bucket) {
        end++;
      }
      out.putInt(slots + bucket * Integer.BYTES, slot(start, end, layer));
    }
    return table - base;
  }

  private int slot(int from, int to, int layer) {
    if (to - from <= Predecessor.BUCKET_HEADS) {
      return from;
    }
    if (layer < Predecessor.MAX_LAYERS) {
      return -writeTable(from, to, layer + 1);
    }
    needsTrie = true;
    return Predecessor.TRIE_SLOT;
  }

  private void writeBlocks(long[] keys) {
    out.putInt(base + Predecessor.HEADS, out.align(16) - base);
    // All at once, since growing a large buffer step by step would copy it several times.
    long sliceBytes = 0;
    for (int i = 0; i < headCount; i++) {
      sliceBytes += (long) bitWidth(keys, i) * Long.BYTES;
    }
    int head = out.reserve((headCount + 1L) * Predecessor.HEAD_BYTES + sliceBytes);
    int slices = head + (headCount + 1) * Predecessor.HEAD_BYTES;
    long[] block = new long[BitSlices.BLOCK];
    for (int i = 0; i < headCount; i++, head += Predecessor.HEAD_BYTES) {
      int bitWidth = bitWidth(keys, i);
      BitSlices.write(
          out, slices, bitWidth, keys, blockOfHead[i] * BitSlices.BLOCK, heads[i], block);
      out.putLong(head, heads[i]);
      out.putInt(head + Predecessor.HEAD_BLOCK, blockOfHead[i]);
      out.putInt(head + Predecessor.HEAD_SLICES, slices - base);
      slices += bitWidth * Long.BYTES;
    }
    assert slices == out.byteLength() : "the slices must fill what was reserved";
    out.putLong(head, Long.MAX_VALUE);
    out.putInt(head + Predecessor.HEAD_SLICES, slices - base);
  }

  private int bitWidth(long[] keys, int head) {
    int end = Math.min(keys.length, (blockOfHead[head] + 1) * BitSlices.BLOCK);
    return Bits.width(keys[end - 1] - heads[head]);
  }
}
