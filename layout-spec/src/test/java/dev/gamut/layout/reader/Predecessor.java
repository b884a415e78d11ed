package dev.gamut.layout.reader;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** A predecessor structure. */
record Predecessor(Bytes bytes) {
  private static final int ROOT_TABLE = 16;

  List<Long> heads() {
    return IntStream.range(0, bytes.i32(4))
        .mapToObj(h -> bytes.i64(bytes.i32(8) + 16 * h))
        .toList();
  }

  List<Long> keys() {
    List<Long> keys = new ArrayList<>();
    int closing = bytes.i32(8) + 16 * bytes.i32(4);
    for (int head = bytes.i32(8); head < closing; head += 16) {
      long key = bytes.i64(head);
      int first = Math.multiplyExact(64, bytes.i32(head + 8));
      int offset = bytes.i32(head + 12);
      int bitWidth = (bytes.i32(head + 28) - offset) / 8;
      keys.addAll(Collections.nCopies(first - keys.size(), key));
      for (int i = 0; i < 64; i++) {
        long value = bytes.sliced(offset, bitWidth, i);
        if (first + i < bytes.i32(0)) {
          keys.add(key + value);
        } else {
          bytes.expect("unused value", value, 0);
        }
      }
    }
    bytes.expect("closing key", bytes.i64(closing), Long.MAX_VALUE);
    bytes.expect("closing block", bytes.i32(closing + 8), 0);
    bytes.expect("key count", keys.size(), bytes.i32(0));
    return keys;
  }

  /** Checks every slot against the heads, and returns how deep the tables nest. */
  int checkTables() {
    return checkTable(ROOT_TABLE, heads(), heads());
  }

  private int checkTable(int table, List<Long> own, List<Long> all) {
    long least = bytes.i64(table);
    long greatest = bytes.i64(table + 8);
    int shift = bytes.i32(table + 16);
    bytes.expect("whole words in the shift", shift >>> 6, 0);
    bytes.expect("least head", least, Collections.min(own));
    bytes.expect("greatest head", greatest, Collections.max(own));
    int depth = 1;
    for (int s = 0; s <= (greatest - least) >>> shift; s++) {
      int slot = bytes.i32(table + 20 + 4 * s);
      long number = s;
      long lowest = least + (number << shift);
      if (slot >= 0) {
        bytes.expect(
            "slot " + s + " of the table at " + table,
            slot,
            all.stream().filter(head -> head < lowest).count());
      } else if (slot == -1) {
        bytes.expect("tries", hasTrie() ? 1 : 0, 1);
      } else {
        List<Long> inSlot =
            own.stream().filter(head -> (head - least) >>> shift == number).toList();
        depth = Math.max(depth, 1 + checkTable(-slot, inSlot, all));
      }
    }
    return depth;
  }

  boolean hasTrie() {
    return bytes.i32(12) != 0;
  }

  /** Checks that probing finds every prefix of the samples, and that the trie holds no other. */
  void checkTrie() {
    List<Long> heads = heads();
    long[] samples =
        IntStream.range(0, Bytes.ceilDiv(heads.size(), 64))
            .mapToLong(i -> heads.get(64 * i) ^ Long.MIN_VALUE)
            .toArray();
    int prefixes = 0;
    for (int length = 1; length <= 64; length++) {
      int first = 0;
      for (int last = 0; last < samples.length; last++) {
        long prefix = samples[last] >>> (64 - length);
        if (last + 1 == samples.length || samples[last + 1] >>> (64 - length) != prefix) {
          long word = (long) length << 56 | (long) first << 28 | last;
          bytes.expect("trie word", probe(prefix, length, word), word);
          prefixes++;
          first = last + 1;
        }
      }
    }
    bytes.expect(
        "trie words",
        IntStream.range(0, 1 << trieBits()).filter(slot -> trieWord(slot) != 0).count(),
        prefixes);
  }

  /** Returns {@code wanted} if probing meets it before an empty word, else 0. */
  private long probe(long prefix, int length, long wanted) {
    long multiplier = 0x9E3779B97F4A7C15L;
    long hash = (prefix + length * 0xC2B2AE3D27D4EB4FL) * multiplier;
    int start = (int) (((hash ^ (hash >>> 32)) * multiplier) >>> (64 - trieBits()));
    int size = 1 << trieBits();
    return IntStream.range(start, start + size)
        .mapToLong(slot -> trieWord(slot % size))
        .filter(word -> word == 0 || word == wanted)
        .findFirst()
        .orElse(0);
  }

  private int trieBits() {
    return Math.toIntExact(bytes.i64(bytes.i32(12)));
  }

  private long trieWord(int slot) {
    return bytes.i64(bytes.i32(12) + 8 + 8 * slot);
  }
}
