package dev.gamut.internal.structure.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class AxisOrderTest {
  @Test
  void theFirstAndLastPositionOfASlabAreInIt() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 2000; i++) {
      int slabPoints = 1 + random.nextInt(1 << random.nextInt(23));
      int[] positions = new int[512];
      Arrays.setAll(positions, at -> at / 2 * slabPoints + at % 2 * (slabPoints - 1));
      int[] slabs = new int[positions.length];

      new AxisOrder(0, 1, positions, false)
          .otherSlabs(Lines.of(256 * slabPoints, slabPoints, 1), 0, positions.length, slabs);

      assertThat(slabs).isEqualTo(Arrays.stream(positions).map(p -> p / slabPoints).toArray());
    }
  }
}
