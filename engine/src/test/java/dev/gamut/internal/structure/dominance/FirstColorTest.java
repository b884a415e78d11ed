package dev.gamut.internal.structure.dominance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gamut.internal.build.points.RadixSort;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.structure.location.IntRows;
import dev.gamut.internal.structure.location.SpatialTable;
import dev.gamut.internal.structure.location.SpatialTableWriter;
import dev.gamut.internal.wordram.Steps;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The incremental union's boxes, in a {@link SpatialTable}, give the first orthant over a point.
 */
class FirstColorTest {
  private static double checkAndCountSteps(int size, int thickness) {
    SplittableRandom random = new SplittableRandom(size);
    long[][] keys = {
      random.longs(size, 0, 1 << 28).toArray(),
      random.longs(size, 0, 1 << 28).toArray(),
      new long[size]
    };
    Arrays.setAll(keys[2], i -> random.nextInt(thickness) - keys[0][i] - keys[1][i]);
    IntRows points = new IntRows(3);
    IntStream.range(0, size).forEach(i -> points.add(i, 0, 0, 0));
    for (int axis = 0; axis < 3; axis++) {
      int[] order = RadixSort.sortWithOrder(keys[axis]);
      for (int rank = 0; rank < size; rank++) {
        points.set(order[rank], axis, rank);
      }
    }
    OrthantUnion union = new OrthantUnion(size, size);
    IntStream.range(0, size).forEach(i -> union.insert(points, i));
    assertThat(union.boxes().size())
        .as("boxes, which a random order keeps linear")
        .isBetween(1, 5 * size);
    SectionBuffer out = new SectionBuffer();
    int base = SpatialTableWriter.append(out, union.boxes());
    Section section = out.toSection();
    Steps steps = new Steps();
    for (int i = 0; i < 3000; i++) {
      int near = random.nextInt(size);
      int reach = 1 + (size >> random.nextInt(18));
      int[] q =
          IntStream.range(0, 3)
              .map(
                  axis ->
                      Math.max(
                          0,
                          Math.min(size - 1, points.get(near, axis) + random.nextInt(-1, reach))))
              .toArray();
      long first =
          IntStream.range(0, size)
              .filter(
                  p ->
                      points.get(p, 0) <= q[0]
                          && points.get(p, 1) <= q[1]
                          && points.get(p, 2) <= q[2])
              .findFirst()
              .orElse(-1);
      assertThat(SpatialTable.find(section, base, q[0], q[1], q[2], steps)).isEqualTo(first);
    }
    return steps.count() / 3000.0;
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "30, 1", "33, 1", "1000, 1", "5000, 30000000", "5000, 2000000000"})
  void itAgreesWithAScan(int size, int thickness) {
    assertThat(checkAndCountSteps(size, thickness)).isBetween(1.0, 5.0 * 64);
  }

  @Test
  void tenTimesThePointsAddFewSteps() {
    assertThat(checkAndCountSteps(100_000, 1)).isLessThan(1.3 * checkAndCountSteps(10_000, 1));
  }

  /**
   * Each shell lies wholly under the one before, so its first points end all that one's corners.
   */
  @Test
  void wholeColorsInTheWorstOrderKeepTheBoxesNearLinear() {
    int shell = 20_000;
    SplittableRandom random = new SplittableRandom(1);
    IntRows points = new IntRows(3);
    for (int color = 2; color >= 0; color--) {
      int[] xs = RadixSort.sortWithOrder(random.longs(shell).toArray());
      int[] ys = RadixSort.sortWithOrder(random.longs(shell).toArray());
      int[] byZ =
          RadixSort.sortWithOrder(
              IntStream.range(0, shell).mapToLong(i -> -xs[i] - ys[i]).toArray());
      int first = points.size();
      for (int i = 0; i < shell; i++) {
        points.add(color, color * shell + xs[i], color * shell + ys[i], 0);
      }
      for (int z = 0; z < shell; z++) {
        points.set(first + byZ[z], 2, color * shell + z);
      }
    }
    OrthantUnion union = new OrthantUnion(points.size(), points.size());
    IntStream.range(0, points.size()).forEach(i -> union.insert(points, i));
    assertThat(union.boxes().size()).isBetween(points.size(), 14 * points.size());
  }
}
