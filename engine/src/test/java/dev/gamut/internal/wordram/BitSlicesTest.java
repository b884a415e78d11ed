package dev.gamut.internal.wordram;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gamut.internal.storage.Section;
import dev.gamut.internal.storage.SectionBuffer;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class BitSlicesTest {
  @Test
  void everyWidthReadsBackAndComparesAsAScanDoes() {
    SplittableRandom random = new SplittableRandom(1);
    int compared = 0;
    for (int bitWidth = 0; bitWidth <= 64; bitWidth++) {
      long mask = Bits.mask(bitWidth);
      long[] values = random.longs(64).map(v -> (v >>> (random.nextInt(3) * 20)) & mask).toArray();
      SectionBuffer out = new SectionBuffer();
      BitSlices.write(out, out.reserve(bitWidth * 8L), bitWidth, values.clone());
      Section section = out.toSection();
      long[] back = new long[64];
      BitSlices.read(section, 0, bitWidth, back);
      assertThat(back).isEqualTo(values);
      for (int i = 0; i < 192; i++, compared++) {
        long bound = (values[i / 3] + i % 3 - 1) & mask;
        long expected = 0;
        for (int lane = 0; lane < 64; lane++) {
          expected |= Long.compareUnsigned(values[lane], bound) < 0 ? 1L << lane : 0;
        }
        assertThat(BitSlices.below(section, 0, bitWidth, bound))
            .as("width %d", bitWidth)
            .isEqualTo(expected);
      }
    }
    assertThat(compared).isEqualTo(65 * 192);
  }

  @Test
  void bothRangeTestsAgreeWithAScanOnEveryRange() {
    int compared = 0;
    for (int bitWidth = 0; bitWidth <= 5; bitWidth++) {
      int[] values = new SplittableRandom(bitWidth).ints(64, 0, 1 << bitWidth).toArray();
      SectionBuffer out = new SectionBuffer();
      BitSlices.writeAll(out, out.reserve(bitWidth * 8L), 0, bitWidth, values);
      Section section = out.toSection();
      for (int from = 0; from < 1 << bitWidth; from++) {
        for (int to = from; to <= 1 << bitWidth; to++, compared++) {
          long expected = 0;
          for (int lane = 0; lane < 64; lane++) {
            expected |= from <= values[lane] && values[lane] < to ? 1L << lane : 0;
          }
          assertThat(BitSlices.within(section, 0, bitWidth, from, to)).isEqualTo(expected);
          assertThat(BitSlices.withinNarrow(section, 0, bitWidth, from, to)).isEqualTo(expected);
        }
      }
    }
    assertThat(compared).isEqualTo(777);
  }
}
