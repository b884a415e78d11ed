package dev.gamut.layout.reader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What the reader recovers is what the recipes and the answer files say. */
class RecoveredRowsTest {
  private static final List<String> STRUCTURES =
      List.of(
          "tree",
          "grid",
          "capped",
          "dominance-ordered",
          "dominance-sampled",
          "box",
          "strips",
          "halfspace-ordered",
          "halfspace-sampled",
          "cube",
          "shapes");

  @Test
  void pointsAreThoseOfTheRecipes() throws IOException {
    for (IndexFile index : Golden.indexes()) {
      List<Point> expected = Recipes.points(index.name());
      assertThat(sorted(index.points())).as(index.name()).isEqualTo(sorted(expected));
      assertThat(index.colorNames())
          .as(index.name())
          .isEqualTo(
              expected.stream().map(Point::color).distinct().sorted(Golden.BYTE_ORDER).toList());
    }
  }

  @Test
  void schemasAreThoseOfTheAnswerFiles() throws IOException {
    for (IndexFile index : Golden.indexes()) {
      Schema schema = index.schema();
      assertThat(describe(schema)).as(index.name()).isEqualTo(Golden.answers(index.name()).get(0));
      assertThat(index.container().structures())
          .as(index.name())
          .isEqualTo(schema.pointCount() == 0 ? 1 : schema.structures());
      assertThat(schema.orientation())
          .as(index.name())
          .isEqualTo(index.name().equals("reporting") ? 0b100 : 0);
    }
  }

  @Test
  void aScanGivesTheAnswers() throws IOException {
    int queries = 0;
    for (IndexFile index : Golden.indexes()) {
      List<Point> points = index.points();
      List<List<String>> blocks = Golden.answers(index.name());
      for (List<String> block : blocks.subList(1, blocks.size())) {
        assertThat(scan(points, Conditions.parse(block.get(0))))
            .as("%s, %s", index.name(), block.get(0))
            .isEqualTo(block.subList(2, block.size()));
        queries++;
      }
    }
    assertThat(queries).isEqualTo(732);
  }

  private static List<String> sorted(List<Point> points) {
    return points.stream().map(Point::toString).sorted().toList();
  }

  private static List<String> scan(List<Point> points, Predicate<List<BigDecimal>> range) {
    Map<String, Tally> tallies = new TreeMap<>(Golden.BYTE_ORDER);
    for (Point point : points) {
      if (range.test(point.coordinates())) {
        tallies.merge(point.color(), new Tally(1, point.weight()), Tally::plus);
      }
    }
    List<String> rows = new ArrayList<>();
    tallies.forEach(
        (color, tally) ->
            rows.add("row " + tally.count() + " " + tally.weight() + " \"" + color + "\""));
    return rows;
  }

  private static List<String> describe(Schema schema) {
    List<String> lines = new ArrayList<>();
    schema.axes().forEach(axis -> lines.add("axis " + type(axis) + " \"" + axis.name() + "\""));
    lines.add("points " + schema.pointCount());
    lines.add("colors " + schema.colorCount());
    lines.add(schema.weighted() ? "weights scale " + schema.weightScale() : "weights none");
    lines.add(schema.geo() ? "geo yes" : "geo no");
    schema
        .metadata()
        .forEach((key, value) -> lines.add("metadata \"" + key + "\" \"" + value + "\""));
    List<String> built =
        IntStream.range(0, 32)
            .filter(s -> (schema.structures() >>> s & 1) != 0)
            .mapToObj(STRUCTURES::get)
            .sorted()
            .toList();
    lines.add("structures " + String.join(" ", built));
    return lines;
  }

  private static String type(Schema.Axis axis) {
    for (TimeUnit unit : TimeUnit.values()) {
      if (unit.toNanos(1) == axis.unitNanos()) {
        return unit.name().toLowerCase(Locale.ROOT);
      }
    }
    return axis.doubles() ? "double" : "long";
  }
}
