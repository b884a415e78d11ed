package dev.gamut.internal.structure.capped;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gamut.internal.build.points.RadixSort;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShallowCuttingTest {
  private static final int SIZE = 90;

  /** Points at (2i, 2·y[i]), so that corners fall both on and between them. */
  private static RankedPoints points(String layout, int colorCount, SplittableRandom random) {
    long[] keys =
        IntStream.range(0, SIZE)
            .mapToLong(
                i ->
                    switch (layout) {
                      case "rising" -> i;
                      case "falling" -> -i;
                      case "band" -> random.nextInt(20) - i;
                      default -> random.nextLong();
                    })
            .toArray();
    int[] byY = RadixSort.sortWithOrder(keys);
    int[][] coordinates = new int[2][SIZE];
    for (int i = 0; i < SIZE; i++) {
      coordinates[0][i] = 2 * i;
      coordinates[1][byY[i]] = 2 * i;
    }
    return new RankedPoints(
        coordinates, random.ints(SIZE, 0, colorCount).toArray(), new long[0], byY);
  }

  private static int flip(int coordinate, int orientation, int axis) {
    return ((orientation >> axis) & 1) == 0 ? coordinate : ~coordinate;
  }

  private static BitSet dominated(RankedPoints points, int orientation, int u, int v) {
    BitSet colors = new BitSet();
    for (int i = 0; i < SIZE; i++) {
      if (flip(points.coordinates()[0][i], orientation, 0) <= u
          && flip(points.coordinates()[1][i], orientation, 1) <= v) {
        colors.set(points.colors()[i]);
      }
    }
    return colors;
  }

  @ParameterizedTest
  @ValueSource(strings = {"random", "rising", "falling", "band"})
  void aCuttingHasItsThreeProperties(String layout) {
    SplittableRandom random = new SplittableRandom(1);
    int cornersOutside = 0;
    for (int colorCount : new int[] {1, 9, 30, 1000}) {
      RankedPoints points = points(layout, colorCount, random);
      for (int orientation = 0; orientation < Cuttings.ORIENTATIONS; orientation++) {
        for (int t : new int[] {1, 3, 12}) {
          List<ShallowCutting.Cell> cells = ShallowCutting.of(points, colorCount, orientation, t);
          assertThat(cells.size()).as("O(|S|/t) cells").isBetween(1, SIZE / t + 1);
          for (ShallowCutting.Cell cell : cells) {
            assertThat(cell.colors())
                .as("a cell's color list")
                .hasSizeLessThanOrEqualTo(2 * t)
                .isEqualTo(dominated(points, orientation, cell.u(), cell.v()).stream().toArray());
          }
          cornersOutside += checkOutside(points, orientation, t, cells);
        }
      }
    }
    assertThat(cornersOutside).isGreaterThan(50_000);
  }

  private static int checkOutside(
      RankedPoints points, int orientation, int t, List<ShallowCutting.Cell> cells) {
    int outside = 0;
    for (int x = -1; x <= 2 * SIZE; x += 3) {
      for (int y = -1; y <= 2 * SIZE; y += 3) {
        int u = flip(x, orientation, 0);
        int v = flip(y, orientation, 1);
        if (cells.stream().noneMatch(cell -> u <= cell.u() && v <= cell.v())) {
          assertThat(dominated(points, orientation, u, v).cardinality())
              .as("colors under a corner outside")
              .isGreaterThan(t);
          outside++;
        }
      }
    }
    return outside;
  }
}
