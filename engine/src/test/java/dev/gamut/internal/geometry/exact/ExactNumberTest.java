package dev.gamut.internal.geometry.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ExactNumberTest {
  private static final double[] EXTREMES = {
    0, -0.0, 1, Double.MIN_VALUE, Double.MAX_VALUE, Double.MIN_NORMAL, 0x1p32, 0x1p-32, 0xFFFF_FFFFL
  };

  private static BigDecimal draw(SplittableRandom random, ExactNumber register) {
    if (random.nextInt(3) == 0) {
      long value =
          random.nextInt(8) == 0 ? Long.MIN_VALUE : random.nextLong() >> random.nextInt(64);
      register.set(value);
      return BigDecimal.valueOf(value);
    }
    double size =
        random.nextInt(4) == 0
            ? EXTREMES[random.nextInt(EXTREMES.length)]
            : Math.scalb(random.nextDouble(), random.nextInt(-1080, 1024) >> random.nextInt(8));
    double value = random.nextBoolean() ? size : -size;
    register.set(value);
    return new BigDecimal(value);
  }

  @Test
  void polynomialsEqualBigDecimals() {
    SplittableRandom random = new SplittableRandom(1);
    ExactNumber sum = new ExactNumber(3);
    ExactNumber product = new ExactNumber(3);
    ExactNumber factor = new ExactNumber(3);
    int peeled = 0;
    for (int i = 0; i < 1000; i++) {
      BigDecimal expected = draw(random, sum);
      for (int term = 0; term < 3; term++) {
        BigDecimal value = draw(random, product);
        for (int degree = random.nextInt(3); degree > 0; degree--) {
          value = value.multiply(draw(random, factor));
          product.setProduct(product, factor);
        }
        expected = term == 1 ? expected.subtract(value) : expected.add(value);
        assertThat((term == 1 ? sum.subtract(product) : sum.add(product)).signum())
            .isEqualTo(expected.signum());
      }
      // Taking off the leading digits again and again checks all that a double can reach.
      for (double lead = sum.toDouble();
          Double.isFinite(lead) && Math.abs(lead) > 1e-300;
          lead = sum.toDouble()) {
        expected = expected.subtract(new BigDecimal(lead));
        assertThat(expected.abs())
            .isLessThanOrEqualTo(
                new BigDecimal(Math.abs(lead)).multiply(BigDecimal.valueOf(0x1p-51)));
        assertThat(sum.subtract(factor.set(lead)).signum()).isEqualTo(expected.signum());
        peeled++;
      }
    }
    assertThat(peeled).isGreaterThan(3000);
  }
}
