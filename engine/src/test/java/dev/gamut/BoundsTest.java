package dev.gamut;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A bound is compared with a stored value as numbers are, whatever the two types. */
class BoundsTest extends WithIndexes {
  private static final long[] LONGS = {
    Long.MIN_VALUE,
    Long.MIN_VALUE + 1,
    -(1L << 53) - 1,
    -(1L << 53),
    -2,
    -1,
    0,
    1,
    2,
    1L << 53,
    (1L << 53) + 1,
    (1L << 53) + 2,
    (1L << 53) + 3,
    1_700_000_000_000_000_000L,
    1_700_000_000_000_000_001L,
    Long.MAX_VALUE - 1,
    Long.MAX_VALUE
  };
  private static final double[] DOUBLES = {
    -Double.MAX_VALUE,
    Math.nextDown(-0x1p63),
    -0x1p63,
    -0x1p53,
    -1.5,
    -0.5,
    -Double.MIN_VALUE,
    -0.0,
    0.0,
    Double.MIN_VALUE,
    0.5,
    Math.nextDown(1.5),
    1.5,
    Math.nextUp(1.5),
    1.999,
    2,
    0x1p53,
    0x1p53 + 2,
    0x1p53 + 4,
    Math.nextDown(0x1p63),
    0x1p63,
    Double.MAX_VALUE
  };

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everyBoundAgreesWithExactArithmetic(boolean doubleAxis) throws IOException {
    Map<String, BigDecimal> stored = new HashMap<>();
    IndexBuilder builder = ColorIndex.builder(doubleAxis ? Axis.ofDouble("v") : Axis.ofLong("v"));
    for (int i = 0; i < (doubleAxis ? DOUBLES.length : LONGS.length); i++) {
      (doubleAxis ? builder.set(0, DOUBLES[i]) : builder.set(0, LONGS[i])).add("p" + i);
      stored.put("p" + i, doubleAxis ? new BigDecimal(DOUBLES[i]) : new BigDecimal(LONGS[i]));
    }
    ColorIndex index = open(builder);
    int checked = 0;
    for (long b : LONGS) {
      checked +=
          check(
              index,
              stored,
              new BigDecimal(b),
              List.of(
                  c -> c.below(0, b),
                  c -> c.atMost(0, b),
                  c -> c.between(0, b, b),
                  c -> c.atLeast(0, b),
                  c -> c.above(0, b)));
    }
    for (double b : DOUBLES) {
      checked +=
          check(
              index,
              stored,
              new BigDecimal(b),
              List.of(
                  c -> c.below(0, b),
                  c -> c.atMost(0, b),
                  c -> c.between(0, b, b),
                  c -> c.atLeast(0, b),
                  c -> c.above(0, b)));
    }
    assertThat(checked).isEqualTo(195);
  }

  /** The ranges are, in order: less, at most, equal, at least, greater. */
  private static int check(
      ColorIndex index,
      Map<String, BigDecimal> stored,
      BigDecimal bound,
      List<Consumer<QueryCursor>> ranges) {
    List<Set<Integer>> signs =
        List.of(Set.of(-1), Set.of(-1, 0), Set.of(0), Set.of(0, 1), Set.of(1));
    for (int i = 0; i < ranges.size(); i++) {
      Set<String> expected = new HashSet<>(stored.keySet());
      Set<Integer> accepted = signs.get(i);
      expected.removeIf(name -> !accepted.contains(stored.get(name).compareTo(bound)));
      assertThat(colors(index, ranges.get(i))).as("range %d at %s", i, bound).isEqualTo(expected);
    }
    return ranges.size();
  }

  @Test
  void mixedEndsAreNotRounded() throws IOException {
    long big = 1L << 53;
    ColorIndex index =
        open(
            ColorIndex.builder(Axis.ofLong("v"))
                .set(0, big)
                .add("even")
                .set(0, big + 1)
                .add("odd"));
    assertThat(colors(index, c -> c.between(0, big + 1, 1e300))).containsExactly("odd");
    assertThat(colors(index, c -> c.between(0, 0.5, big + 1))).containsOnly("even", "odd");
  }

  @Test
  void infiniteRepeatedAndReversedBounds() throws IOException {
    for (Axis axis : List.of(Axis.ofLong("v"), Axis.ofDouble("v"))) {
      ColorIndex index =
          open(
              ColorIndex.builder(axis)
                  .set(0, Long.MIN_VALUE)
                  .add("a")
                  .set(0, 2)
                  .add("b")
                  .set(0, 3)
                  .add("c"));
      assertThat(
              colors(
                  index,
                  c -> c.above(0, Double.NEGATIVE_INFINITY).below(0, Double.POSITIVE_INFINITY)))
          .hasSize(3);
      assertThat(colors(index, c -> c.atLeast(0, Double.POSITIVE_INFINITY))).isEmpty();
      assertThat(colors(index, c -> c.atMost(0, Double.NEGATIVE_INFINITY))).isEmpty();
      assertThat(colors(index, c -> c.between(0, 2, 9).between(0, -9, 2))).containsExactly("b");
      assertThat(colors(index, c -> c.between(0, 3, 2))).isEmpty();
      assertThat(colors(index, c -> c.between(0, 3, 2).reset())).hasSize(3);
    }
  }

  @Test
  void doublesOverSixHundredPowersOfTen() throws IOException {
    SplittableRandom random = new SplittableRandom(5);
    double[] values =
        random
            .doubles(40_000, -300, 300)
            .map(e -> Math.pow(10, e) * (random.nextBoolean() ? 1 : -1))
            .sorted()
            .toArray();
    IndexBuilder builder = ColorIndex.builder(Axis.ofDouble("x"), Axis.ofDouble("y"));
    for (double value : values) {
      builder.set(0, value).set(1, random.nextGaussian()).add("c");
    }
    ColorIndex index = open(builder);
    for (int i = 0; i < 200; i++) {
      int from = random.nextInt(values.length);
      int to = random.nextInt(from, values.length);
      assertThat(histogram(index, c -> c.between(0, values[from], values[to])).get("c").count())
          .isEqualTo(to - from + 1);
    }
  }
}
