package dev.gamut.tools.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          +12            | 12         | 12
          -.5            | -0.5       |
          5.             | 5          |
          1.5e-3         | 0.0015     |
          1,5E3          |            | 1500
          −7             | -7         | -7
          (7.5)          | -7.5       |
          7,5-           |            | -7.5
          １２.５         | 12.5       |
          1,234          | 1234       | 1.234
          0,234          |            | 0.234
          1234,567       |            | 1234.567
          1,234,567.5    | 1234567.5  |
          1.234.567,5    |            | 1234567.5
          1 234,5        |            | 1234.5
          1’234.5        | 1234.5     |
          12,34,567      | 1234567    |
          1,23,4         |            |
          1,234 567      |            |
          1.2.3          |            |
          12 34          |            |
          (-5)           |            |
          10²            |            |
          1e             |            |
          1e99999        |            |
          -              |            |
          .              |            |
          """)
  void readsEachSpellingUnderEachMark(String text, BigDecimal byPoint, BigDecimal byComma) {
    assertThat(plain(Numbers.parse(text, DecimalMark.POINT))).isEqualTo(plain(byPoint));
    assertThat(plain(Numbers.parse(text, DecimalMark.COMMA))).isEqualTo(plain(byComma));
  }

  @Test
  void everyPrintedDoubleComesBackWithoutLoss() {
    Random random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      double expected = Math.scalb(random.nextGaussian(), random.nextInt(-80, 80));
      BigDecimal value = Numbers.parse(Double.toString(expected), DecimalMark.POINT);
      assertThat(value.doubleValue()).isEqualTo(expected);
      assertThat(Numbers.losesDigits(value, expected)).as("%s", value).isFalse();
    }
  }

  private static String plain(BigDecimal value) {
    return value == null ? "no number" : value.toPlainString();
  }
}
