package dev.gamut.tools.bucket;

import dev.gamut.tools.message.Messages;
import dev.gamut.tools.message.UsageException;
import dev.gamut.tools.value.Numbers;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Edges at the multiples of a decimal, exactly. */
record NumberSteps(BigDecimal width) implements AxisSteps {
  /** A width with more places or zeros than this has its edges printed with an exponent. */
  private static final int MAX_PLAIN_SCALE = 20;

  static NumberSteps parse(String text) {
    BigDecimal width = Numbers.parsePlain(text);
    if (width == null || width.signum() <= 0) {
      throw new UsageException(
          "the axis holds numbers, so expected a step above 0 such as 10 or 0.5, but found "
              + Messages.quote(text));
    }
    return new NumberSteps(width.stripTrailingZeros());
  }

  @Override
  public BigDecimal floor(BigDecimal value) {
    return value.divide(width, 0, RoundingMode.FLOOR).multiply(width);
  }

  @Override
  public BigDecimal next(BigDecimal edge) {
    return edge.add(width);
  }

  @Override
  public String label(BigDecimal edge) {
    return Math.abs(width.scale()) <= MAX_PLAIN_SCALE
        ? edge.toPlainString()
        : edge.stripTrailingZeros().toString();
  }
}
