package dev.gamut.bench.report;

import static dev.gamut.bench.query.RankWindow.THIN;
import static dev.gamut.bench.report.MarkdownTable.number;

import dev.gamut.bench.measure.Cell;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A row for each cell, and under each column of ratios its geometric mean and its least value. */
public final class CellTable {
  private record Field(String title, Function<Cell, String> text, String mean, String worst) {}

  private final List<Cell> cells;
  private final List<Cell> summarised;
  private final List<Field> fields = new ArrayList<>();

  /** On three axes a summary leaves out {@code thin}, whose large ratios would hide the rest. */
  private static List<Cell> summarised(List<Cell> cells, int axes) {
    List<Cell> others = cells.stream().filter(cell -> !cell.window().equals(THIN.name())).toList();
    return axes == 3 && !others.isEmpty() ? others : cells;
  }

  public CellTable(List<Cell> cells, int axes) {
    this.cells = cells;
    this.summarised = summarised(cells, axes);
  }

  public static double geometricMean(List<Cell> cells, ToDoubleFunction<Cell> ratio) {
    return Math.exp(cells.stream().mapToDouble(ratio).map(Math::log).average().orElseThrow());
  }

  /** Adds the mean length of that contestant's answers. */
  public void addRows(String name) {
    fields.add(
        new Field("rows", cell -> Long.toString(Math.round(cell.of(name).meanRows())), "", ""));
  }

  public void addMedian(String name) {
    add(name, cell -> cell.median(name));
  }

  public void addMedianAndP99(String name) {
    addMedian(name);
    add("p99", cell -> cell.of(name).p99Micros());
  }

  public void add(String title, ToDoubleFunction<Cell> value) {
    fields.add(new Field(title, cell -> number(value.applyAsDouble(cell)), "", ""));
  }

  public void addRatio(String title, ToDoubleFunction<Cell> ratio) {
    DoubleSummaryStatistics all = summarised.stream().mapToDouble(ratio).summaryStatistics();
    fields.add(
        new Field(
            title,
            cell -> number(ratio.applyAsDouble(cell)),
            number(geometricMean(summarised, ratio)),
            number(all.getMin())));
  }

  @Override
  public String toString() {
    MarkdownTable table = new MarkdownTable(2, row("workload", "window", Field::title));
    for (Cell cell : cells) {
      table.add(row(cell.workload(), cell.window(), field -> field.text().apply(cell)));
    }
    if (fields.stream().allMatch(field -> field.mean().isEmpty())) {
      return table.toString();
    }
    table.add(row("geometric mean", "", Field::mean));
    table.add(row("minimum", "", Field::worst));
    return table + (summarised.equals(cells) ? "" : "\nThe last two rows leave out `thin`.\n");
  }

  private List<String> row(String first, String second, Function<Field, String> text) {
    return Stream.concat(Stream.of(first, second), fields.stream().map(text)).toList();
  }
}
