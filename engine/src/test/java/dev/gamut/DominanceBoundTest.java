package dev.gamut;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gamut.internal.structure.box.BoxTuning;
import dev.gamut.internal.structure.colortree.LinkedStructure;
import dev.gamut.internal.index.IndexReader;
import dev.gamut.internal.storage.MappedFile;
import dev.gamut.internal.structure.all.Structures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The paper's bounds in counted steps, on anti-correlated points, which are all minimal. It
 * compares 10^4 points with 10^5, or with as many as {@code -Dgamut.points} says.
 */
class DominanceBoundTest extends WithIndexes {
  private static final int LARGE = Integer.getInteger("gamut.points", 100_000);
  private static final int SPAN = 1 << 28;

  private record Counts(
      double nodesPerColor,
      double stepsPerNode,
      double boxesPerPoint,
      double bytesPerPoint,
      double k) {}

  private Counts measure(Structure structure, int size, BoxTuning tuning) throws IOException {
    SplittableRandom random = new SplittableRandom(size);
    IndexBuilder builder =
        ColorIndex.builder(Axis.ofLong("x"), Axis.ofLong("y"), Axis.ofLong("z"))
            .with(structure)
            .without(Structure.STRIPS)
            .catalog(Tuning.DEFAULT.withBox(tuning).catalog());
    for (int i = 0; i < size; i++) {
      int x = random.nextInt(SPAN);
      int y = random.nextInt(SPAN);
      builder.set(0, x).set(1, y).set(2, -x - y).add("c" + random.nextInt(1000));
    }
    Path path = write(builder);
    double nodes = 0;
    double steps = 0;
    double colors = 0;
    try (ColorIndex index = ColorIndex.openLazily(path);
        IndexReader reader = IndexReader.open(MappedFile.open(path), false, Structures.CATALOG)) {
      QueryCursor cursor = index.newCursor().using(structure);
      for (int i = 0; i < 3000; i++) {
        // A corner this far above the plane has a triangle of 1 to 16 points under it.
        double height = SPAN * Math.sqrt(2.0 * random.nextInt(1, 17) / size);
        int x = random.nextInt(SPAN / 8, SPAN);
        int y = random.nextInt(SPAN / 8, SPAN);
        colors += cursor.reset().atMost(0, x).atMost(1, y).atMost(2, height - x - y).distinct();
        nodes += DataSet.colorNodes(cursor);
        steps += DataSet.steps(cursor);
      }
      double boxes =
          (double)
              LinkedStructure.openAll(
                      reader.segments(),
                      Structures.CATALOG.named(structure.toString()).sections(),
                      0)
                  .get(0)
                  .boxCount();
      Counts counts =
          new Counts(
              nodes / colors,
              steps / nodes,
              boxes / size,
              (double) Files.size(path) / size,
              colors / 3000);
      System.out.printf("%s, %,d points: %s%n", structure, size, counts);
      return counts;
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"DOMINANCE_ORDERED", "DOMINANCE_SAMPLED"})
  void nodesStayFlatAndStepsAndBoxesGrowSlowly(Structure structure) throws IOException {
    Counts small = measure(structure, 10_000, BoxTuning.DEFAULT);
    Counts large = measure(structure, LARGE, BoxTuning.DEFAULT);
    // On few points the shipped scans cut the color tree short, so nodes are compared without them.
    Counts smallUnscanned = measure(structure, 10_000, new BoxTuning(1, 1));
    Counts largeUnscanned = measure(structure, LARGE, new BoxTuning(1, 1));
    assertThat(large.k()).isGreaterThan(4);
    assertThat(largeUnscanned.nodesPerColor()).isLessThan(1.1 * smallUnscanned.nodesPerColor());
    assertThat(large.stepsPerNode()).isLessThan(1.4 * small.stepsPerNode());
    if (structure == Structure.DOMINANCE_ORDERED) {
      assertThat(large.boxesPerPoint())
          .isPositive()
          .isLessThan(small.boxesPerPoint() * Math.pow(Math.log(LARGE) / Math.log(10_000), 2));
    }
  }
}
