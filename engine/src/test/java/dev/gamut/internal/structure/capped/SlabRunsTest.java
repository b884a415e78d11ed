package dev.gamut.internal.structure.capped;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SlabRunsTest {
  private static IntStream slabsOf(int name, int slabCount) {
    if (name == SlabRuns.NONE) {
      return IntStream.empty();
    }
    assertThat(name).isLessThan(SlabRuns.nameCount(slabCount));
    int anchor = SlabRuns.anchor(name, slabCount);
    return IntStream.rangeClosed(
        Math.min(anchor, name % slabCount), Math.max(anchor, name % slabCount));
  }

  @Test
  void everyRunIsAtMostTwoStoredOnes() {
    int runs = 0;
    for (int slabCount = 2; slabCount <= 34; slabCount++) {
      for (int first = 0; first < slabCount; first++) {
        for (int last = first; last < slabCount; last++, runs++) {
          IntStream lower = slabsOf(SlabRuns.lowerPart(first, last, slabCount), slabCount);
          IntStream upper = slabsOf(SlabRuns.upperPart(first, last, slabCount), slabCount);
          assertThat(IntStream.concat(lower, upper).toArray())
              .isEqualTo(IntStream.rangeClosed(first, last).toArray());
        }
      }
    }
    assertThat(runs).isEqualTo(7139);
  }
}
