package dev.gamut.internal.geometry.shape;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class GlobeSineTest {
  @Test
  void theRoughSineKeepsItsBound() {
    for (int i = 1; i <= 90_000; i++) {
      double degrees = i / 1000.0;
      assertThat(Globe.roughSine(degrees) / Math.sin(Math.toRadians(degrees)))
          .isBetween(1 - Globe.ROUGH_ERROR, 1 + Globe.ROUGH_ERROR);
    }
  }
}
