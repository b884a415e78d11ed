package dev.gamut.internal.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gamut.internal.build.staging.RowPile;
import dev.gamut.internal.query.Result;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RowLimitsTest {
  private static final long[] POINT = {1};

  @TempDir Path folder;

  private Rows rows(long maxRows, int maxColors, long maxDictionaryBytes) {
    return new Rows(
        new RowPile(1, 100, folder), new Rows.Limits(maxRows, maxColors, maxDictionaryBytes));
  }

  private static void assertRefused(Rows rows, String color, String message) {
    long count = rows.pile().count();
    int colorCount = rows.colorCount();
    assertThatThrownBy(() -> rows.add(POINT, color, 3))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(message);
    assertThat(rows.pile().count()).isEqualTo(count);
    assertThat(rows.colorCount()).isEqualTo(colorCount);
    assertThat(rows.pile().isWeighted()).isFalse();
  }

  @Test
  void theRowPastTheLastIsRefused() {
    Rows rows = rows(2, 9, 99);
    rows.add(POINT, "a");
    rows.add(POINT, "a");
    assertRefused(rows, "b", "at most 2 points");
  }

  @Test
  void theColorPastTheLastIsRefusedAndKnownOnesGoOn() {
    Rows rows = rows(9, 2, 99);
    rows.add(POINT, "a");
    rows.add(POINT, "b");
    assertRefused(rows, "c", "at most 2 colors");
    rows.add(POINT, "a");
    assertThat(rows.pile().count()).isEqualTo(3);
  }

  @Test
  void namesMayFillTheirSectionToTheByte() {
    Rows rows = rows(9, 9, 17);
    rows.add(POINT, "äb");
    assertRefused(rows, "cde", "at most 17 bytes");
    rows.add(POINT, "cd");
    List<byte[]> names =
        rows.names().stream()
            .map(name -> name.getBytes(StandardCharsets.UTF_8))
            .sorted(Arrays::compareUnsigned)
            .toList();
    assertThat(ColorNames.encode(names).byteLength()).isEqualTo(17);
  }

  @Test
  void theShippedLimitsFitAResultsRow() {
    Rows.Limits limits = Rows.Limits.OF_FORMAT;
    long fullest = (limits.rows() << Result.ID_BITS) | (limits.colors() - 1);
    assertThat(Result.count(fullest)).isEqualTo(1L << 36);
    assertThat(Result.colorId(fullest)).isZero();
  }
}
