package dev.gamut.internal.wordram;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WaveletMatrixTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 63, 64, 127, 128, 129, 256, 1000})
  void equalsAScan(int size) {
    SplittableRandom random = new SplittableRandom(size);
    int[] values = random.ints(size, 0, size + 1).toArray();
    WaveletMatrix matrix =
        new WaveletMatrix(WaveletMatrix.encode(values.clone()).toSection(), size);
    for (int i = 0; i < 500; i++) {
      int to = i % 4 == 0 ? size : random.nextInt(size + 1);
      int from = random.nextInt(to + 1);
      int bound = random.nextInt(size + 1);
      assertThat(matrix.countBelow(from, to, bound, new Steps()))
          .isEqualTo(Arrays.stream(values, from, to).filter(value -> value < bound).count());
    }
  }
}
