package dev.gamut.tools.input.dialect;

import static java.util.Comparator.comparingInt;
import static java.util.Comparator.comparingLong;
import static java.util.stream.Collectors.groupingBy;

import dev.gamut.tools.input.bytes.Windows1252;
import dev.gamut.tools.value.TypedText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A guess at a file's table for someone who has named no column yet. No index is built from it.
 *
 * @param names a column's number where it has no name of its own
 * @param rows each as wide as the names
 */
public record LikelyTable(List<String> names, List<List<String>> rows) {
  /** Several columns beat one, then more lines beat fewer, then more columns. */
  private static final Comparator<List<List<String>>> BY_LIKELIHOOD =
      Comparator.<List<List<String>>, Boolean>comparing(lines -> lines.get(0).size() > 1)
          .thenComparing(comparingInt(List::size))
          .thenComparingInt(lines -> lines.get(0).size());

  public static LikelyTable find(CsvSample sample) throws IOException {
    List<List<String>> table = List.of();
    List<List<String>> above = List.of();
    for (char delimiter : sample.delimiters()) {
      List<List<String>> lines = split(sample, delimiter);
      for (List<List<String>> alike : lines.stream().collect(groupingBy(List::size)).values()) {
        if (table.isEmpty() || BY_LIKELIHOOD.compare(alike, table) > 0) {
          table = alike;
          above = lines.subList(0, lines.indexOf(alike.get(0)));
        }
      }
    }
    if (table.isEmpty()) {
      return new LikelyTable(List.of(), List.of());
    }
    int width = table.get(0).size();
    int headerIndex = headerIndex(table, sample.options());
    if (headerIndex >= 0) {
      return named(table.get(headerIndex), table.subList(headerIndex + 1, table.size()));
    }
    if (above.size() == 1 && above.get(0).size() == width - 1 && width > 2) {
      // Each row has a name before it, or a delimiter after it.
      int first = table.stream().allMatch(row -> row.get(width - 1).isEmpty()) ? 0 : 1;
      return named(
          above.get(0), table.stream().map(row -> row.subList(first, first + width - 1)).toList());
    }
    return named(table.get(0).stream().map(value -> "").toList(), table);
  }

  private static List<List<String>> split(CsvSample sample, char delimiter) throws IOException {
    List<List<String>> lines = new ArrayList<>();
    for (CsvSample.Line line : sample.lines()) {
      CsvSample.Fields fields = sample.parse(line, delimiter);
      if (fields != null && filledCount(fields.values()) > 0) {
        lines.add(fields.values().stream().map(Windows1252::decode).toList());
      }
    }
    return lines;
  }

  /** A spreadsheet pads a title to the table's width, but the header fills more of it. */
  private static int headerIndex(List<List<String>> table, CsvOptions options) {
    if (options.header() != null) {
      return options.header() ? 0 : -1;
    }
    List<List<String>> wordy =
        table.stream().takeWhile(line -> line.stream().noneMatch(AxisCells::isValue)).toList();
    return wordy.stream()
        .max(comparingLong(LikelyTable::filledCount))
        .map(table::indexOf)
        .orElse(hasTextAboveValues(table) ? 0 : -1);
  }

  /** As in a header that has years among its names. */
  private static boolean hasTextAboveValues(List<List<String>> table) {
    return table.size() > 1
        && IntStream.range(0, table.get(0).size())
            .filter(column -> AxisCells.isText(table.get(0).get(column)))
            .anyMatch(
                column -> table.stream().skip(1).allMatch(r -> AxisCells.isValue(r.get(column))));
  }

  private static long filledCount(List<String> line) {
    return line.stream().filter(value -> !value.isEmpty()).count();
  }

  private static LikelyTable named(List<String> header, List<List<String>> rows) {
    List<String> names = new ArrayList<>();
    for (String name : header) {
      boolean isOwn = !name.isEmpty() && TypedText.find(name, header).length == 1;
      names.add(isOwn ? name : Integer.toString(names.size() + 1));
    }
    return new LikelyTable(names, rows);
  }
}
