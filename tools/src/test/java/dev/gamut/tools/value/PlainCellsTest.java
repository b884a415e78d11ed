package dev.gamut.tools.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Whatever a shortcut accepts, the full parser reads the same way. */
class PlainCellsTest {
  @Test
  void timesAgreeWithTheFullParser() {
    int accepted = 0;
    for (String text :
        nearMisses("2024-02-29 23:59:59", "1900-02-28T00:00:00Z", "0001-12-31T19:09:09")) {
      long second = PlainCells.epochSecond(text);
      if (second != PlainCells.OTHER) {
        accepted++;
        assertThat(TimeParser.parse(text, DateOrder.DMY))
            .as(text)
            .isEqualTo(new Moment(second, 0, Moment.Extent.INSTANT, false, text.endsWith("Z")));
      }
    }
    assertThat(accepted).isGreaterThan(200);
  }

  @Test
  void integersAgreeWithTheFullParser() {
    int accepted = 0;
    for (String text : nearMisses("0", "-007", "-999999999999999999")) {
      long value = PlainCells.integer(text);
      if (value != PlainCells.OTHER) {
        accepted++;
        assertThat(Numbers.parsePlain(text)).as(text).isEqualTo(BigDecimal.valueOf(value));
      }
    }
    assertThat(accepted).isGreaterThan(200);
  }

  /** Each text with one character replaced, in every way. */
  private static List<String> nearMisses(String... texts) {
    List<String> misses = new ArrayList<>();
    for (String text : texts) {
      for (int at = 0; at < text.length(); at++) {
        for (char c = ' '; c <= 'Z'; c++) {
          misses.add(text.substring(0, at) + c + text.substring(at + 1));
        }
      }
    }
    return misses;
  }
}
