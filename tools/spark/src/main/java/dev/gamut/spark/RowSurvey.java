package dev.gamut.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.catalyst.InternalRow;
import org.jspecify.annotations.Nullable;

/**
 * The first pass over the rows: how many points they give, of which types, and which are left out.
 * It is the result of tasks and not an accumulator, so a retried task counts once.
 */
final class RowSurvey implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MAX_SHOWN = 5;

  private final RowParser parser;
  private final List<AxisSurvey> axes;
  private final WeightSurvey weights = new WeightSurvey();

  /** By column, among the rows that are skipped for it. */
  private final long[] missingCounts;

  private final List<String> shownFaults = new ArrayList<>();
  private long pointCount;
  private long incompleteCount;
  private long weightlessCount;
  private long badCount;
  private long wrappedCount;
  private boolean anyWest;
  private long heapPerTask = Long.MAX_VALUE;

  /** Carried home, since a task that threw it would be tried again to no end. */
  private @Nullable String refusal;

  private RowSurvey(RowParser parser) {
    this.parser = parser;
    axes = parser.axes().stream().map(AxisSurvey::new).toList();
    missingCounts = new long[parser.numericColumns().size()];
  }

  /** Throws an {@link IllegalArgumentException} for a row that the options do not let it skip. */
  static RowSurvey of(
      JavaRDD<InternalRow> rows, RowParser parser, boolean strict, boolean skipBad) {
    RowSurvey all = new RowSurvey(parser);
    rows.mapPartitions(some -> List.of(ofTask(some, parser, strict, skipBad)).iterator())
        .collect()
        .forEach(all::addAll);
    if (all.refusal != null) {
      throw new IllegalArgumentException(all.refusal);
    }
    if (all.anyWest && all.wrappedCount > 0) {
      return of(rows, parser.withoutWrapping(), strict, skipBad);
    }
    if (all.pointCount == 0 && all.badCount > 0) {
      throw new IllegalArgumentException(all.shownFaults.get(0) + "; 'skip-bad' leaves no row");
    }
    return all;
  }

  private static RowSurvey ofTask(
      Iterator<InternalRow> rows, RowParser parser, boolean strict, boolean skipBad) {
    RowSurvey survey = new RowSurvey(parser);
    survey.heapPerTask = TaskHeap.bytes();
    while (survey.refusal == null && rows.hasNext()) {
      try {
        survey.add(parser.parse(rows.next()), strict);
      } catch (BadCellException e) {
        if (!skipBad) {
          survey.refusal =
              e.getMessage()
                  + "; set 'missing' if it stands for no value, or 'skip-bad' to skip such rows";
        } else if (survey.badCount++ < MAX_SHOWN) {
          survey.shownFaults.add(String.valueOf(e.getMessage()));
        }
      }
    }
    return survey;
  }

  private void add(ParsedRow row, boolean strict) {
    for (int column = 0; column < missingCounts.length; column++) {
      if (row.values().get(column) == null) {
        missingCounts[column] += row.colors().isEmpty() ? 1 : 0;
        if (strict) {
          refusal =
              "column %s has a missing value; without 'strict', %s"
                  .formatted(
                      parser.numericColumns().get(column).name(),
                      column < axes.size() ? "its row is skipped" : "it adds nothing to sums");
          return;
        }
      }
    }
    if (row.colors().isEmpty()) {
      incompleteCount++;
      return;
    }
    pointCount += row.colors().size();
    for (int axis = 0; axis < axes.size(); axis++) {
      axes.get(axis).add(row.valueOrZero(axis));
    }
    if (parser.weight() != null) {
      weights.add(row.valueOrZero(axes.size()), row.colors().size());
      weightlessCount += row.values().get(axes.size()) == null ? 1 : 0;
    }
    if (row.wrapped()) {
      wrappedCount++;
    } else if (parser.geo()) {
      anyWest |= row.valueOrZero(1).nearest() < 0;
    }
  }

  private void addAll(RowSurvey other) {
    for (int axis = 0; axis < axes.size(); axis++) {
      axes.get(axis).addAll(other.axes.get(axis));
    }
    weights.addAll(other.weights);
    Arrays.setAll(missingCounts, column -> missingCounts[column] + other.missingCounts[column]);
    other.shownFaults.stream().limit(MAX_SHOWN - shownFaults.size()).forEach(shownFaults::add);
    pointCount += other.pointCount;
    incompleteCount += other.incompleteCount;
    weightlessCount += other.weightlessCount;
    badCount += other.badCount;
    wrappedCount += other.wrappedCount;
    anyWest |= other.anyWest;
    heapPerTask = Math.min(heapPerTask, other.heapPerTask);
    refusal = refusal == null ? other.refusal : refusal;
  }

  long pointCount() {
    return pointCount;
  }

  /** The least among the executors that took part. */
  long heapPerTask() {
    return heapPerTask;
  }

  /** Settles the types, no narrower than those of the index that the rows join, if any. */
  PointCoding settle(
      JavaRDD<InternalRow> rows, @Nullable PriorIndex prior, Consumer<String> warnings) {
    List<AxisCoding> codings = new ArrayList<>();
    for (AxisSurvey axis : axes) {
      codings.add(axis.settle(prior == null ? null : prior.axes().get(codings.size()), warnings));
    }
    int scale =
        Math.max(
            weights.scale(() -> WeightSurvey.largestColorSum(rows, parser)),
            prior == null ? 0 : prior.weightScale());
    NumericColumn weight = parser.weight();
    if (weight != null && !weights.eachFitsAt(scale)) {
      throw new IllegalArgumentException(
          "column %s: a weight does not fit 64 bits with the index's %s"
              .formatted(weight.name(), count(scale, "decimal place")));
    }
    warn(scale, warnings);
    return new PointCoding(parser, codings, scale);
  }

  private void warn(int weightScale, Consumer<String> warnings) {
    skipped()
        .ifPresent(
            words ->
                warnings.accept(
                    "skipped "
                        + words
                        + (badCount > 0 ? ", such as: " + String.join(" | ", shownFaults) : "")));
    if (wrappedCount > 0) {
      warnings.accept(
          "column %s: longitudes run from 0 to 360, so 360 was taken from %s above 180"
              .formatted(parser.axes().get(1).name(), count(wrappedCount, "value")));
    }
    NumericColumn weight = parser.weight();
    if (weight != null && weightlessCount > 0) {
      warnings.accept(
          "column %s: kept %s with a missing weight, which adds nothing to sums"
              .formatted(weight.name(), count(weightlessCount, "row")));
    }
    if (weight != null && weights.roundsAt(weightScale)) {
      warnings.accept(
          "column %s has more decimal places than 64-bit sums have room for; rounded to %s"
              .formatted(weight.name(), count(weightScale, "place")));
    }
  }

  /** The rows that were left out, in the words of {@code gamut build}. */
  Optional<String> skipped() {
    List<String> kinds = new ArrayList<>();
    if (incompleteCount > 0) {
      String byColumn =
          IntStream.range(0, missingCounts.length)
              .filter(column -> missingCounts[column] > 0)
              .mapToObj(
                  column ->
                      parser.numericColumns().get(column).name() + ": " + missingCounts[column])
              .distinct()
              .collect(Collectors.joining(", "));
      kinds.add(count(incompleteCount, "row") + " with a missing value (" + byColumn + ")");
    }
    if (badCount > 0) {
      kinds.add(count(badCount, "bad row"));
    }
    return kinds.stream().reduce((first, second) -> first + " and " + second);
  }

  static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }
}
