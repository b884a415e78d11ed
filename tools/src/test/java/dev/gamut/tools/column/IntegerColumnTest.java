package dev.gamut.tools.column;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IntegerColumnTest {
  private final ColumnStore store = new ColumnStore(Long.MAX_VALUE, Path.of(""), note -> {});

  @ParameterizedTest
  @ValueSource(ints = {1, 16, 32, 64})
  void signedValuesSurviveTheirNeighboursAcrossAPageEndPastRow2To32(int bitWidth) {
    IntegerColumn column = store.newColumn(bitWidth);
    long firstRow = (1L << 33) - 500;
    Random random = new Random(bitWidth);
    long[] expected = new long[1000];
    for (int i = 0; i < 5000; i++) {
      int at = random.nextInt(expected.length);
      expected[at] = random.nextLong() >> (Long.SIZE - bitWidth);
      column.set(firstRow + at, expected[at]);
    }
    assertThat(LongStream.range(firstRow, firstRow + expected.length).map(column::get).toArray())
        .isEqualTo(expected);
    assertThat(LongStream.range(0, 500).map(column::get).toArray()).containsOnly(0);
  }

  @Test
  void zerosTakeNoPage() {
    IntegerColumn column = store.newColumn(Long.SIZE);
    column.set(7, 0);
    assertThat(column.isBlank()).isTrue();
    column.set(7, 1);
    assertThat(column.isBlank()).isFalse();
  }
}
