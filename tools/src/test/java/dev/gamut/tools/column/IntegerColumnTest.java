package dev.gamut.tools.column;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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
  void stagedColumnsKeepTheirValuesInAnyOrderOfUse(@TempDir Path folder) {
    try (ColumnStore staged = new ColumnStore(IntegerColumn.PAGE_BYTES, folder, note -> {})) {
      IntegerColumn[] columns = {staged.newColumn(Long.SIZE), staged.newColumn(Long.SIZE)};
      long[][] expected = new long[columns.length][4 * IntegerColumn.PAGE_WORDS];
      Random random = new Random(0);
      for (int i = 0; i < 2000; i++) {
        int row = random.nextInt(expected[0].length);
        expected[i % 2][row] = random.nextLong();
        columns[i % 2].set(row, expected[i % 2][row]);
      }
      for (int i = 0; i < columns.length; i++) {
        assertThat(LongStream.range(0, expected[i].length).map(columns[i]::get).toArray())
            .isEqualTo(expected[i]);
      }
    }
    assertThat(folder).isEmptyDirectory();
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
