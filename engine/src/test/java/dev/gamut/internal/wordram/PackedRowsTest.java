package dev.gamut.internal.wordram;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gamut.internal.storage.SectionBuffer;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class PackedRowsTest {
  @Test
  void fourRowsCombineExactlyAtEveryLaneWidth() {
    SplittableRandom random = new SplittableRandom(1);
    int widths = 0;
    for (int laneBits = 1; laneBits <= 64; laneBits++, widths++) {
      RowShape shape = new RowShape(random.nextInt(1, 300), laneBits);
      SectionBuffer out = PackedRows.allocate(shape, 4);
      long[][] words = new long[4][shape.words()];
      long[] expected = new long[shape.counterCount() + 1];
      for (int counter = 0; counter < shape.counterCount(); counter++) {
        // Rows 1 to 3 are free, so that the steps on the way do borrow; row 0 settles the result.
        long[] lanes = random.longs(4).map(v -> v & Bits.mask(shape.laneBits())).toArray();
        expected[counter + 1] = -lanes[0];
        lanes[0] += lanes[1] + lanes[2] - lanes[3];
        for (int row = 0; row < 4; row++) {
          words[row][shape.word(counter)] += lanes[row] << shape.shift(counter);
        }
      }
      for (int i = 0; i < 4 * shape.words(); i++) {
        out.putLong(PackedRows.HEADER_BYTES + 8 * i, words[i / shape.words()][i % shape.words()]);
      }
      PackedRows rows = new PackedRows(out.toSection());
      long[] scratch = new long[shape.words()];
      rows.secondDifference(0, 1, 2, 3, PackedRows.ALL_COUNTERS, scratch);
      long[] sums = new long[expected.length];
      rows.unpack(scratch, -1, sums, 1);
      assertThat(sums).as("%d bits", laneBits).isEqualTo(expected);
      if (laneBits < Integer.SIZE) {
        int[] counts = new int[expected.length];
        rows.unpack(scratch, -1, counts, 1);
        assertThat(Arrays.stream(counts).asLongStream().toArray()).isEqualTo(expected);
      }
    }
    assertThat(widths).isEqualTo(64);
  }
}
