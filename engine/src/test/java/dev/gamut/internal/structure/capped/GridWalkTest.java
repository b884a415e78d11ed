package dev.gamut.internal.structure.capped;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gamut.internal.build.points.RadixSort;
import dev.gamut.internal.storage.CollectedSections;
import dev.gamut.internal.storage.PageWriter;
import dev.gamut.internal.storage.Pages;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.wordram.Steps;
import dev.gamut.layout.SectionKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The estimator's promise, and that shrunk parameters reach every layer. */
class GridWalkTest {
  private static final int SIZE = 3000;
  private static final int CAP = 8;

  private final SplittableRandom random = new SplittableRandom(1);
  private final Steps steps = new Steps();
  private final Map<String, Integer> met = new HashMap<>();

  /** Counts the kinds of piece that walks meet. */
  private final class Census extends GridWalk {
    Census(int maxDepth) {
      super(maxDepth, GridWalkTest.this.steps);
    }

    private void note(String kind) {
      met.merge(kind, 1, Integer::sum);
    }

    @Override
    void list(Section section, int byteOffset, int depth) {
      note("list at depth " + Math.min(depth, 3));
    }

    @Override
    void points(Section section, int node, Range range, int depth) {
      note(section.getInt(node) == Node.LEAF ? "leaf" : "small set");
    }

    @Override
    void enter(Section section, int node, int cell, int depth) {
      note(cell == NO_CELL ? "3- or 4-sided slab" : "2-sided slab");
    }

    @Override
    void leave(Section section, int node, int cell, int depth) {}
  }

  @Test
  void theEstimatorSaysNoOnlyAboveTheCapAndWalksReachEveryLayer() {
    int[] byY = RadixSort.sortWithOrder(random.longs(SIZE).toArray());
    int[][] coordinates = {RadixSort.identity(SIZE), new int[SIZE]};
    IntStream.range(0, SIZE).forEach(y -> coordinates[1][byY[y]] = y);
    int[] colors =
        IntStream.range(0, SIZE).map(i -> i / 400 * 8 + coordinates[1][i] / 400).toArray();
    NodeWriter writer = new NodeWriter(new CappedTuning(CAP, 8, 5, 2));
    List<Section> written = new ArrayList<>();
    PageWriter pageWriter =
        new PageWriter(
            SectionKind.CAPPED_GRIDS, sections -> written.addAll(CollectedSections.of(sections)));
    long top =
        pageWriter.place(writer.build(new RankedPoints(coordinates, colors, new long[0], byY)));
    Pages pages =
        new Pages((kind, part) -> written.get(part), SectionKind.CAPPED_GRIDS, pageWriter.finish());

    Range range = new Range();
    for (int i = 0; i < 2000; i++) {
      for (int axis = 0; axis < 2; axis++) {
        int from = random.nextInt(SIZE);
        range.set(axis, from, random.nextInt(from, SIZE) + 1);
      }
      long k =
          IntStream.range(0, SIZE)
              .filter(p -> contains(range, 0, p) && contains(range, 1, coordinates[1][p]))
              .map(p -> colors[p])
              .distinct()
              .count();
      boolean yes = new Estimator(writer.depth(), steps).walk(pages, top, range);
      assertThat(new Census(writer.depth()).walk(pages, top, range)).isEqualTo(yes);
      assertThat(yes || k > CAP).as("a no with %d colors", k).isTrue();
      assertThat(!yes || k <= 6 * CAP).as("a yes with %d colors", k).isTrue();
      met.merge(yes ? "yes" : "no", 1, Integer::sum);
    }
    assertThat(met)
        .containsOnlyKeys(
            "yes",
            "no",
            "leaf",
            "small set",
            "2-sided slab",
            "3- or 4-sided slab",
            "list at depth 0",
            "list at depth 1",
            "list at depth 2",
            "list at depth 3");
  }

  private static boolean contains(Range range, int axis, int rank) {
    return range.from(axis) <= rank && rank < range.to(axis);
  }
}
