package dev.gamut.layout.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Decodes the lists in {@code tree.lists}. */
final class RankList {
  private RankList() {}

  /** Returns the entries in their stored order. */
  static List<Map.Entry<Integer, Tally>> read(Bytes section, int start) {
    List<Map.Entry<Integer, Tally>> entries = new ArrayList<>();
    int offset = start;
    long head;
    do {
      head = section.i64(offset);
      int base = 64 * field(head, 0, 19);
      int size = field(head, 20, 35) + 1;
      int bitmapWords = field(head, 36, 46);
      int countBytes = field(head, 47, 49);
      int weightBytes = field(head, 50, 53);
      section.expect("unused bits of a run", field(head, 54, 62), 0);
      int body = offset + 8;
      int[] ranks =
          bitmapWords > 0
              ? IntStream.range(0, 64 * bitmapWords).filter(i -> section.bit(body, i)).toArray()
              : IntStream.range(0, size)
                  .map(i -> (int) section.unsigned(body + 2 * i, 2))
                  .toArray();
      section.expect("entries of a run", ranks.length, size);
      int counts = body + (bitmapWords > 0 ? 8 * bitmapWords : 2 * size);
      int weights = counts + size * countBytes;
      for (int i = 0; i < size; i++) {
        long count = section.unsigned(counts + i * countBytes, countBytes);
        long weight = section.unsigned(weights + i * weightBytes, weightBytes);
        entries.add(Map.entry(base + ranks[i], new Tally(count, weight)));
      }
      offset = weights + size * weightBytes;
    } while (head >= 0);
    return entries;
  }

  private static int field(long word, int lowBit, int highBit) {
    return (int) (word << (63 - highBit) >>> (63 - highBit + lowBit));
  }
}
