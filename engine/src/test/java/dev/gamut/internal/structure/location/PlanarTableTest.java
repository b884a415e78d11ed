package dev.gamut.internal.structure.location;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gamut.internal.storage.Section;
import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.wordram.Steps;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanarTableTest {
  private static final int SPAN = 1 << 20;

  /** Random guillotine cuts; {@code xShare} near 0 or 1 makes the pieces long and thin. */
  private static void cut(
      IntRows out, int count, double xShare, SplittableRandom random, int... corners) {
    int axis = random.nextDouble() < xShare ? 0 : 1;
    if (count == 1 || corners[axis + 2] - corners[axis] < 4) {
      if (random.nextInt(5) > 0) {
        out.add(out.size() * 1_000_003L, corners);
      }
      return;
    }
    int side = corners[axis + 2] - corners[axis];
    int[] low = corners.clone();
    int[] high = corners.clone();
    high[axis] += random.nextInt(side * 2 / 5 + 1, side * 3 / 5 + 2);
    low[axis + 2] = high[axis];
    cut(out, count / 2, xShare, random, low);
    cut(out, count - count / 2, xShare, random, high);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0.5",
    "70, 0.5",
    "2000, 0.5",
    "40000, 0.5",
    "40000, 0.05",
    "40000, 0.95",
    "200000, 0.3"
  })
  void itFindsWhatAScanFindsInLinearSpaceAndFewSteps(int count, double xShare) {
    SplittableRandom random = new SplittableRandom(count);
    IntRows rectangles = new IntRows(4);
    cut(rectangles, count, xShare, random, 0, 0, SPAN, SPAN);
    rectangles.add(7, SPAN, 0, SPAN + 1, SPAN); // one that covers every tile's height
    SectionBuffer out = new SectionBuffer().appendInt(-1);
    int base = PlanarTable.append(out, rectangles);
    assertThat(out.byteLength()).isLessThan(700 + 45 * count);
    Section section = out.toSection();
    for (int i = 0; i < 600; i++) {
      int near = random.nextInt(rectangles.size());
      int x = Math.max(0, rectangles.get(near, 2 * random.nextInt(2)) - random.nextInt(2));
      int y = Math.max(0, rectangles.get(near, 1 + 2 * random.nextInt(2)) - random.nextInt(2));
      long expected =
          IntStream.range(0, rectangles.size())
              .filter(
                  r ->
                      rectangles.get(r, 0) <= x
                          && x < rectangles.get(r, 2)
                          && rectangles.get(r, 1) <= y
                          && y < rectangles.get(r, 3))
              .mapToLong(rectangles::value)
              .findAny()
              .orElse(ScannedRows.NONE);
      Steps steps = new Steps();
      assertThat(PlanarTable.find(section, base, x, y, steps)).isEqualTo(expected);
      assertThat(steps.count()).isLessThan(3 * 64 + 30);
    }
  }
}
