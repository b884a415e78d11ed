package dev.gamut.tools.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The JDK writes the numbers, and reads those that are damaged. */
class NumbersFuzzTest {
  private final Random random = new Random(18);

  @Test
  void readsWhatTheJdkWrites() {
    for (int i = 0; i < 5000; i++) {
      BigDecimal value = anyDecimal();
      DecimalMark mark = random.nextBoolean() ? DecimalMark.POINT : DecimalMark.COMMA;
      String text = spell(value, mark);
      assertThat(Numbers.parse(Amount.of(text).number(), mark))
          .as(text)
          .isEqualByComparingTo(value);
      assertThat(Numbers.parsePlain(value.toString())).isEqualTo(value);
    }
  }

  @Test
  void aDoubleHasOneDecimalWhichReadsBack() {
    for (int i = 0; i < 20_000; i++) {
      double value =
          i % 2 == 0
              ? Double.longBitsToDouble(random.nextLong())
              : BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(10))
                  .doubleValue();
      if (Double.isFinite(value)) {
        String text = DoubleText.of(value);
        assertThat(Double.parseDouble(text)).isEqualTo(value);
        assertThat(DoubleText.decimal(value)).isEqualTo(new BigDecimal(text));
      }
    }
  }

  @Test
  void damagedTextIsANumberWithItsDigitsOrNone() {
    int readCount = 0;
    for (int i = 0; i < 20_000; i++) {
      DecimalMark mark = random.nextBoolean() ? DecimalMark.POINT : DecimalMark.COMMA;
      String text =
          Mutations.of(i % 2 == 0 ? spell(anyDecimal(), mark) : anyDecimal().toString(), random);
      BigDecimal plain = Numbers.parsePlain(text);
      if (plain != null) {
        assertThat(plain).as(text).isEqualTo(new BigDecimal(text.replace('−', '-')));
      }
      BigDecimal value = Numbers.parse(Amount.of(text).number(), mark);
      if (value != null) {
        readCount++;
        String digits = text.replaceFirst("[eE].*", "").replaceAll("\\P{Nd}", "");
        assertThat(value.unscaledValue().abs()).as(text).isEqualTo(new BigInteger(digits));
        assertThat(CellKind.isValue(text)).as(text).isTrue();
      }
    }
    assertThat(readCount).isBetween(2000, 18_000);
  }

  private BigDecimal anyDecimal() {
    BigInteger digits = new BigInteger(random.nextInt(1, 90), random);
    return new BigDecimal(random.nextBoolean() ? digits : digits.negate(), random.nextInt(-3, 12));
  }

  private String spell(BigDecimal value, DecimalMark mark) {
    DecimalFormatSymbols symbols = new DecimalFormatSymbols(Locale.ROOT);
    symbols.setDecimalSeparator(mark.symbol());
    symbols.setGroupingSeparator((mark.other().symbol() + " '\u202f").charAt(random.nextInt(4)));
    String[] patterns = {"0.#", "#,##0.#", "#,##0.#;(#)", "0.#;#-", "$#,##0.#", "#,##0.# €"};
    DecimalFormat format = new DecimalFormat(patterns[random.nextInt(patterns.length)], symbols);
    format.setMaximumFractionDigits(20);
    return format.format(value);
  }
}
