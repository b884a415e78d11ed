package dev.gamut.internal.wordram;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ByteTablesTest {
  @Test
  void selectListsTheSetBitsOfEveryByteInEveryPlace() {
    byte[] positions = new byte[ByteTables.SELECT_BYTES];
    int checked = 0;
    for (long bits = 0; bits < 256; bits++) {
      for (int shift = 0; shift < 64; shift += 8, checked++) {
        long word = Long.rotateLeft(bits | 0xA5_0000_FF00L, shift);
        int end = ByteTables.select(word, 192, positions, 192);
        assertThat(IntStream.range(192, end).map(i -> (positions[i] & 0xFF) - 192).toArray())
            .isEqualTo(BitSet.valueOf(new long[] {word}).stream().toArray());
      }
    }
    assertThat(checked).isEqualTo(2048);
  }

  @Test
  void spreadPutsTheFirstBytesAtTheSetBits() {
    for (int bits = 0; bits < 256; bits++) {
      long expected = 0;
      long next = 0xF1;
      for (int place : BitSet.valueOf(new long[] {bits}).stream().toArray()) {
        expected |= next++ << (8 * place);
      }
      assertThat(ByteTables.spread(0xF8F7_F6F5_F4F3_F2F1L, bits)).isEqualTo(expected);
    }
  }
}
