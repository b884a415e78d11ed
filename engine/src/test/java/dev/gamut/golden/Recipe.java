package dev.gamut.golden;

import dev.gamut.Axis;
import dev.gamut.ColorIndex;
import dev.gamut.IndexBuilder;
import dev.gamut.Structure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** How one golden file is made, and what is asked of it. */
final class Recipe {
  /** Each coordinate is a {@code Long} or a {@code Double}. */
  record Row(List<? extends Number> point, String color, long weight) {}

  /** A range, and the structures that take its kind. */
  record Question(Range range, Set<Structure> structures) {}

  final String name;
  private final List<Axis> axes;
  private final List<Row> rows;
  private final Set<Structure> structures = EnumSet.of(Structure.TREE);
  private final Map<String, String> metadata = new TreeMap<>();
  private final List<Question> questions = new ArrayList<>();
  private Consumer<IndexBuilder> options = builder -> {};
  private boolean weighted;
  private int weightScale;
  private boolean geo;

  Recipe(String name, List<Axis> axes, List<Row> rows, Structure... besideTheTree) {
    this.name = name;
    this.axes = axes;
    this.rows = rows;
    structures.addAll(List.of(besideTheTree));
    questions.add(new Question(new Range("all"), structures));
  }

  List<Row> rows() {
    return rows;
  }

  Recipe weighted(int scale) {
    weighted = true;
    weightScale = scale;
    return this;
  }

  Recipe geo() {
    geo = true;
    return this;
  }

  Recipe metadata(String key, String value) {
    metadata.put(key, value);
    return this;
  }

  /** Options that change the bytes but nothing in the answer file. */
  Recipe options(Consumer<IndexBuilder> more) {
    options = options.andThen(more);
    return this;
  }

  /** Asks these ranges of those of {@code able} that the file has. */
  Recipe ask(Set<Structure> able, List<String> ranges) {
    Set<Structure> present = EnumSet.copyOf(able);
    present.retainAll(structures);
    ranges.forEach(text -> questions.add(new Question(new Range(text), present)));
    return this;
  }

  void writeIndex(Path path) throws IOException {
    try (IndexBuilder builder = ColorIndex.builder(axes.toArray(Axis[]::new))) {
      EnumSet.complementOf(EnumSet.copyOf(structures)).forEach(builder::without);
      structures.forEach(builder::with);
      metadata.forEach(builder::metadata);
      if (weighted) {
        builder.weightScale(weightScale);
      }
      if (geo) {
        builder.geo();
      }
      options.accept(builder);
      rows.forEach(row -> add(builder, row));
      builder.writeTo(path);
    }
  }

  private void add(IndexBuilder builder, Row row) {
    for (int axis = 0; axis < axes.size(); axis++) {
      Number value = row.point().get(axis);
      if (value instanceof Long) {
        builder.set(axis, value.longValue());
      } else {
        builder.set(axis, value.doubleValue());
      }
    }
    if (weighted) {
      builder.add(row.color(), row.weight());
    } else {
      builder.add(row.color());
    }
  }

  /** The answers, from the rows alone. */
  Answers answers() {
    long colorCount = rows.stream().map(Row::color).distinct().count();
    return new Answers(
        new Answers.Facts(
                axes, rows.size(), colorCount, weighted, weightScale, geo, metadata, structures)
            .lines(),
        questions.stream().map(this::answer).toList());
  }

  private Answers.Query answer(Question question) {
    Map<String, LongSummaryStatistics> byColor =
        question.range().scan(rows).stream()
            .collect(
                Collectors.groupingBy(
                    Row::color,
                    TreeMap::new,
                    Collectors.summarizingLong(row -> weighted ? row.weight() : 1)));
    List<String> lines = new ArrayList<>();
    byColor.forEach((color, sums) -> lines.add(Answers.row(sums.getCount(), sums.getSum(), color)));
    return new Answers.Query(question.range(), List.copyOf(question.structures()), lines);
  }
}
