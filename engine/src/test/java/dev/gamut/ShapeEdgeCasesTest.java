package dev.gamut;

import static java.lang.Double.MAX_VALUE;
import static java.lang.Double.MIN_VALUE;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gamut.internal.index.admin.IndexAdmin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Shapes at the limits of the number types, and all that is refused. */
class ShapeEdgeCasesTest extends WithShapes {
  private static final Polygon TRIANGLE = Polygon.of(new double[] {0, 0, 4, 0, 0, 4, 0, 0});

  /** Each holds (1, 1, 1) and not (9, 9, 9). */
  private static final List<Consumer<QueryCursor>> SHAPES =
      List.of(
          c -> c.circle(0, 0, 2),
          c -> c.circle(0, 0, 2.5),
          c -> c.circle(0.5, 0, 2),
          c -> c.halfplane(1, 1, 2),
          c -> c.halfplane(1, 1, 2.5),
          c -> c.halfspace(1, 1, 1, 3),
          c -> c.halfspace(1, 1, 1, 3.5),
          c -> c.near(1, 1, 10),
          c -> c.within(TRIANGLE));

  private static IndexBuilder twoPlacesInTime() {
    IndexBuilder builder =
        ColorIndex.builder(Axis.ofDouble("lat"), Axis.ofDouble("lon"), Axis.ofLong("t")).geo();
    return builder.set(0, 1).set(1, 1).set(2, 1).add("a").set(0, 9).set(1, 9).set(2, 9).add("b");
  }

  @Test
  void nearlyCoincidentCollinearPointsAreToldApart() throws IOException {
    ColorIndex index =
        open(withHalfspaces(lettered(plane(), -0.2, 0.1, -1e-17, 0.1, 1e-17, 0.1, 0.2, 0.1)));
    assertThat(reported(index, c -> c.halfplane(1, 1, 0.1))).isEqualTo("ab");
    assertThat(reported(index, c -> c.halfplane(-1, 1, 0.1))).isEqualTo("cd");
    assertThat(reported(index, c -> c.halfplane(0, 1, 0.1))).isEqualTo("abcd");
    assertThat(reported(index, c -> c.circle(0.2, 0.1, 0.2))).isEqualTo("cd");
    assertThat(reported(index, c -> c.circle(0, 0.1, 1e-17))).isEqualTo("bc");
  }

  @Test
  void theLargestAndSmallestDoublesMeetInOneTest() throws IOException {
    IndexBuilder builder =
        lettered(
            plane(), MAX_VALUE, -MIN_VALUE, MAX_VALUE, -0.0, MAX_VALUE, MIN_VALUE, -MAX_VALUE, 0);
    ColorIndex index = open(withHalfspaces(builder));
    assertThat(reported(index, c -> c.circle(0, 0, MAX_VALUE))).isEqualTo("bd");
    assertThat(reported(index, c -> c.circle(MIN_VALUE, 0, MAX_VALUE))).isEqualTo("abc");
    assertThat(reported(index, c -> c.circle(MAX_VALUE, MIN_VALUE, MIN_VALUE))).isEqualTo("bc");
    assertThat(reported(index, c -> c.halfplane(1, MIN_VALUE, MAX_VALUE))).isEqualTo("abd");
    assertThat(reported(index, c -> c.halfplane(-MAX_VALUE, MAX_VALUE, 0))).isEqualTo("abc");
  }

  @Test
  void theEndsOfLongAreExact() throws IOException {
    long min = Long.MIN_VALUE;
    long max = Long.MAX_VALUE;
    IndexBuilder builder = ColorIndex.builder(Axis.ofLong("x"), Axis.ofLong("y"));
    builder.set(0, min).set(1, min).add("a").set(0, min).set(1, -1).add("b");
    builder.set(0, max - 1).set(1, max).add("c").set(0, max).set(1, max).add("d");
    ColorIndex index = open(withHalfspaces(builder));
    assertThat(reported(index, c -> c.circle(max, max, 0))).isEqualTo("d");
    assertThat(reported(index, c -> c.circle(min, min, max))).isEqualTo("ab");
    assertThat(reported(index, c -> c.circle(min, min, max - 1))).isEqualTo("a");
    assertThat(reported(index, c -> c.circle(0x1p63, 0x1p63, 2))).isEqualTo("d");
    assertThat(reported(index, c -> c.halfplane(min, max, min + 1))).isEqualTo("d");
    assertThat(reported(index, c -> c.halfplane(min, min, min))).isEqualTo("cd");
    assertThat(reported(index, c -> c.halfplane(1, 0, min))).isEqualTo("ab");
  }

  @Test
  void shapesThatHoldAllOrNothing() throws IOException {
    ColorIndex index = open(withHalfspaces(lettered(plane(), -MAX_VALUE, 1, MAX_VALUE, 2)));
    assertThat(reported(index, c -> {})).isEqualTo("ab");
    assertThat(reported(index, c -> c.circle(0, 0, POSITIVE_INFINITY))).isEqualTo("ab");
    assertThat(reported(index, c -> c.halfplane(9, 1, POSITIVE_INFINITY))).isEqualTo("ab");
    assertThat(reported(index, c -> c.halfplane(9, 1, NEGATIVE_INFINITY))).isEmpty();
    assertThat(reported(index, c -> c.halfplane(0, -0.0, -0.0))).isEqualTo("ab");
    assertThat(reported(index, c -> c.halfplane(0, 0, -MIN_VALUE))).isEmpty();
    assertThat(reported(index, c -> c.circle(MAX_VALUE, 2, -0.0))).isEqualTo("b");
    assertThat(reported(open(withHalfspaces(plane())), c -> c.circle(0, 0, 1))).isEmpty();
    assertThat(reported(open(withHalfspaces(globe())), c -> c.near(0, 0, 1))).isEmpty();
  }

  @Test
  void aRefusedShapeLeavesTheRangeAsItWas() throws IOException {
    List<Consumer<QueryCursor>> refused =
        List.of(
            c -> c.circle(0, 0, -1),
            c -> c.circle(0, 0, -MIN_VALUE),
            c -> c.circle(0.5, 0, NEGATIVE_INFINITY),
            c -> c.circle(0, 0, NaN),
            c -> c.circle(NaN, 0, 1),
            c -> c.circle(0, POSITIVE_INFINITY, 1),
            c -> c.halfplane(NaN, 1, 1),
            c -> c.halfplane(1, NEGATIVE_INFINITY, 1),
            c -> c.halfplane(1, 1, NaN),
            c -> c.halfspace(1, 1, POSITIVE_INFINITY, 1),
            c -> c.halfspace(1, 1, 1, NaN),
            c -> c.near(Math.nextUp(90.0), 0, 1),
            c -> c.near(-91, 0, 1),
            c -> c.near(0, Math.nextDown(-180.0), 1),
            c -> c.near(NaN, 0, 1),
            c -> c.near(0, NaN, 1),
            c -> c.near(0, 0, NaN),
            c -> c.near(0, 0, -1),
            c -> c.between(1, 170, NaN));
    ColorIndex index = open(twoPlacesInTime());
    assertThat(refused)
        .hasSize(19)
        .allSatisfy(
            shape -> {
              QueryCursor cursor = index.newCursor().atLeast(2, 5);
              assertThatIllegalArgumentException().isThrownBy(() -> shape.accept(cursor));
              assertThat(found(index, cursor)).isEqualTo("b");
              assertThat(found(index, cursor.circle(9, 9, 0))).isEqualTo("b");
            });
  }

  @Test
  void aSecondShapeIsRefusedUntilReset() throws IOException {
    ColorIndex index = open(twoPlacesInTime());
    QueryCursor cursor = index.newCursor();
    assertThat(SHAPES)
        .hasSize(9)
        .allSatisfy(
            shape -> {
              cursor.reset().circle(9, 9, 1);
              assertThatIllegalStateException().isThrownBy(() -> shape.accept(cursor));
              assertThat(found(index, cursor)).isEqualTo("b");
              shape.accept(cursor.reset());
              assertThatIllegalStateException().isThrownBy(() -> cursor.circle(9, 9, 1));
              assertThat(found(index, cursor)).isEqualTo("a");
              assertThat(found(index, cursor.reset())).isEqualTo("ab");
            });
    cursor.close();
    assertThat(SHAPES)
        .allSatisfy(
            shape -> assertThatIllegalStateException().isThrownBy(() -> shape.accept(cursor)));
  }

  @Test
  void aShapeNeedsItsAxes() throws IOException {
    QueryCursor line = open(ColorIndex.builder(Axis.ofLong("x"))).newCursor();
    assertThat(SHAPES)
        .allSatisfy(
            shape -> assertThatIllegalArgumentException().isThrownBy(() -> shape.accept(line)));
    QueryCursor flat = open(plane()).newCursor();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> flat.halfspace(1, 1, 0, 1))
        .withMessageContaining("axes");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> flat.near(0, 0, 1))
        .withMessageContaining("geo");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ColorIndex.builder(Axis.ofLong("x")).with(Structure.HALFSPACE_SAMPLED))
        .withMessageContaining("2 axes");
  }

  @Test
  void aGeoBuilderRefusesPlacesOffTheGlobe() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> globe().set(0, 90.5))
        .withMessageContainingAll("lat", "90.5");
    assertThatIllegalArgumentException().isThrownBy(() -> globe().set(0, -91));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> globe().set(1, 181))
        .withMessageContainingAll("lon", "181");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                ColorIndex.builder(Axis.ofLong("lat"), Axis.ofLong("lon"))
                    .geo()
                    .set(0, Long.MIN_VALUE));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ColorIndex.builder(Axis.ofLong("lat")).geo());
    assertThatIllegalArgumentException().isThrownBy(() -> lettered(plane(), 100, 0).geo());
  }

  @Test
  void aRangeTakesSixteenBoundsAcrossTheDateLine() throws IOException {
    ColorIndex index = open(lettered(globe(), 0, 5, 0, 6, 0, 165, 0, 179));
    QueryCursor cursor = index.newCursor();
    for (int gap = 0; gap < 16; gap++) {
      cursor.between(1, 10 * gap + 6, 10 * gap + 4);
    }
    assertThatIllegalStateException().isThrownBy(() -> cursor.between(1, 166, 164));
    assertThat(found(index, cursor)).isEqualTo("bcd");
  }

  @Test
  void structuresForBoxesRefuseShapes() throws IOException {
    List<Structure> forBoxes =
        List.of(
            Structure.GRID,
            Structure.CAPPED,
            Structure.STRIPS,
            Structure.DOMINANCE_ORDERED,
            Structure.DOMINANCE_SAMPLED,
            Structure.BOX);
    IndexBuilder builder = twoPlacesInTime();
    forBoxes.forEach(builder::with);
    ColorIndex index = open(builder);
    assertThat(SHAPES)
        .allSatisfy(
            shape -> {
              QueryCursor cursor = index.newCursor();
              shape.accept(cursor);
              assertThat(forBoxes)
                  .allSatisfy(structure -> assertUnsupported(cursor.using(structure)::colors));
              ReportingTest.check(index, cursor.usingPlanner(), Set.of("a"));
            });
  }

  @Test
  void halfspaceStructuresRefuseAllButTheirOwnShapes() throws IOException {
    ColorIndex flat = open(withHalfspaces(lettered(plane(), 1, 1, 9, 9)));
    ColorIndex geo = open(withHalfspaces(twoPlacesInTime()));
    ColorIndex solid =
        open(
            withHalfspaces(
                DataSet.uniform(1, 9, 3, DataSet.Coloring.FEW, DataSet.Weighting.NONE).builder()));
    assertThat(HALFSPACE_STRUCTURES)
        .hasSize(2)
        .allSatisfy(
            structure -> {
              QueryCursor cursor = flat.newCursor().using(structure);
              assertUnsupported(cursor.circle(0, 0, 2)::histogram);
              assertUnsupported(() -> cursor.top(1));
              assertUnsupported(cursor.atMost(0, 5)::colors);
              assertUnsupported(cursor.reset().atMost(0, 5)::distinct);
              assertUnsupported(cursor.reset().within(TRIANGLE)::isEmpty);
              assertUnsupported(solid.newCursor().using(structure).circle(0, 0, 2)::colors);
              QueryCursor onGlobe = geo.newCursor().using(structure);
              assertUnsupported(onGlobe.circle(0, 0, 2)::colors);
              assertUnsupported(onGlobe.reset().halfspace(1, 1, 1, 3)::colors);
              assertUnsupported(onGlobe.reset().near(1, 1, 10).between(1, 5, 4)::colors);
            });
  }

  private static void assertUnsupported(Runnable query) {
    assertThatThrownBy(query::run).isInstanceOf(UnsupportedQueryException.class);
  }

  @Test
  void aGeoIndexWithHalfspaceStructuresIsVerifiedAndRebuiltUnchanged() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    IndexBuilder builder = globe().seed(7);
    HALFSPACE_STRUCTURES.forEach(builder::with);
    for (int row = 0; row < 2000; row++) {
      builder
          .set(0, random.nextDouble(-90, 90))
          .set(1, random.nextDouble(-180, 180))
          .add("c" + row % 30);
    }
    Path path = write(builder);
    Path rebuilt = Files.copy(path, folder.resolve("rebuilt.gamut"));
    IndexAdmin.rebuild(rebuilt, Long.MAX_VALUE, points -> {});
    assertThat(Files.mismatch(path, rebuilt)).isEqualTo(-1);
    assertThat(IndexAdmin.verify(rebuilt).pointCount()).isEqualTo(2000);
  }

  @Test
  void aPolygonOffTheGlobeIsRefusedUnlessByRounding() throws IOException {
    QueryCursor cursor =
        open(ColorIndex.builder(Axis.ofDouble("lat"), Axis.ofDouble("lon"))
                .geo()
                .set(0, 1)
                .set(1, 180)
                .add("a"))
            .newCursor();
    assertThatThrownBy(
            () -> cursor.within(Polygon.of(new double[] {170, 0, 721, 0, 170, 9, 170, 0})))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("721.0");
    assertThatThrownBy(() -> cursor.within(Polygon.of(new double[] {0, 0, 9, 0, 0, -120, 0, 0})))
        .hasMessageContaining("longitude first");
    double edge = Math.nextUp(90.0);
    assertThat(
            cursor.within(Polygon.of(new double[] {170, 0, 180, 0, 180, edge, 170, 0})).distinct())
        .isEqualTo(1);
  }
}
