package dev.gamut.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PositionCutsTest {
  private static final int POINTS = 200_000;
  private static final int PARTS = 7;

  /** This share of the points is at one place, and half of those are equal in every way. */
  private static List<CodedPoint> points(double crowded) {
    Random random = new Random(1);
    List<CodedPoint> points = new ArrayList<>();
    for (int i = 0; i < POINTS; i++) {
      long[] keys =
          random.nextDouble() < crowded
              ? new long[] {5, 5}
              : new long[] {random.nextInt(10), random.nextLong()};
      points.add(new CodedPoint(keys, random.nextBoolean() ? 0 : random.nextInt(), new byte[0]));
    }
    return points;
  }

  private static PositionCuts cuts(List<CodedPoint> points) {
    return new PositionCuts(
        points.stream().limit(2500 * PARTS).map(CodedPoint::asSample).toArray(long[][]::new),
        2,
        PARTS);
  }

  private static Map<Integer, List<Long>> route(PositionCuts cuts, List<CodedPoint> points) {
    ToIntFunction<CodedPoint> router = cuts.newRouter(0);
    Map<Integer, List<Long>> parts =
        points.stream()
            .collect(
                Collectors.groupingBy(
                    router::applyAsInt,
                    Collectors.mapping(
                        CodedPoint::fingerprint, Collectors.toCollection(ArrayList::new))));
    parts.values().forEach(Collections::sort);
    return parts;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.6, 1})
  void partsAreEvenAndTheSameInAnyOrderOfRows(double crowded) {
    List<CodedPoint> points = points(crowded);
    PositionCuts cuts = cuts(points);
    Map<Integer, List<Long>> parts = route(cuts, points);
    assertThat(parts.values().stream().map(part -> part.size() * PARTS / (double) POINTS))
        .hasSize(PARTS)
        .allSatisfy(share -> assertThat(share).isBetween(0.9, 1.1));
    Collections.shuffle(points, new Random(2));
    assertThat(route(cuts, points).equals(parts)).isTrue();
  }

  @Test
  void aSquareIsCutIntoQuartersWhateverItsUnits() {
    List<CodedPoint> grid =
        IntStream.range(0, 10_000)
            .mapToObj(i -> new CodedPoint(new long[] {i / 100, (i % 100L) << 40}, 0, new byte[0]))
            .toList();
    PositionCuts cuts =
        new PositionCuts(grid.stream().map(CodedPoint::asSample).toArray(long[][]::new), 2, 4);
    assertThat(
            Stream.of(2525, 2575, 7525, 7575).map(i -> cuts.newRouter(0).applyAsInt(grid.get(i))))
        .containsExactly(0, 1, 2, 3);
  }

  @Test
  void segmentsFitTheHeapAndNoTwoPartsFitOne() {
    assertThat(PartPlan.of(1000, 2, false, 210_000, null))
        .isEqualTo(new PartPlan(1000, 1 << 24, 1));
    assertThat(PartPlan.of(1001, 2, false, 210_000, null)).isEqualTo(new PartPlan(1001, 1000, 2));
    assertThat(PartPlan.of(1L << 24, 4, true, Long.MAX_VALUE, null))
        .isEqualTo(new PartPlan(1L << 24, 1 << 23, 3));
    assertThatThrownBy(() -> PartPlan.of(100_000, 2, false, 0, 1))
        .hasMessageContaining("segment-points");
  }
}
