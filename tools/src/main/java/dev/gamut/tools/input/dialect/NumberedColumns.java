package dev.gamut.tools.input.dialect;

import static java.util.Comparator.comparingLong;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import dev.gamut.tools.input.bytes.Windows1252;
import dev.gamut.tools.input.dialect.CsvSample.Fields;
import dev.gamut.tools.message.DataException;
import dev.gamut.tools.message.Messages;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the table when every column is given by number. With no name to look for, the delimiter is
 * the one that leaves numbers or times in the axes and weight of the most rows of one width.
 */
final class NumberedColumns {
  private final List<String> wanted;
  private final int neededWidth;

  private NumberedColumns(List<String> wanted) {
    this.wanted = wanted;
    neededWidth = wanted.stream().mapToInt(ColumnNames::number).max().orElseThrow();
  }

  /** The color is the last of the wanted columns. Null if no line can be split at all. */
  static @Nullable CsvLayout find(String file, CsvSample sample, List<String> wanted)
      throws IOException {
    NumberedColumns columns = new NumberedColumns(wanted);
    List<Fields> records = columns.splitBest(file, sample);
    if (!records.isEmpty()) {
      return columns.layout(file, sample, records);
    }
    // No line is that wide, so the numbers are names, such as years, or else a mistake.
    CsvLayout named = HeaderSearch.find(sample, wanted);
    boolean headerless = Boolean.FALSE.equals(sample.options().header());
    return named != null && headerless ? new CsvLayout(named.first(), false) : named;
  }

  /** The lines that are wide enough, under the best delimiter. */
  private List<Fields> splitBest(String file, CsvSample sample) throws IOException {
    List<Fields> best = List.of();
    List<Fields> rival = List.of();
    for (char delimiter : sample.delimiters()) {
      List<Fields> records = split(sample, delimiter);
      if (records.isEmpty()) {
        continue;
      }
      long lead = best.isEmpty() ? 1 : score(records) - score(best);
      // A tab is hardly ever part of a value, so it wins a tie.
      if (lead > 0 || (lead == 0 && splits(records) && (delimiter == '\t' || !splits(best)))) {
        best = records;
        rival = List.of();
      } else if (lead == 0 && splits(records) && delimiter(best) != '\t') {
        rival = records;
      }
    }
    if (!rival.isEmpty() && score(best) > 0) {
      throw new DataException(
          "%s: the delimiter could be '%s' or '%s'; add --delimiter"
              .formatted(file, delimiter(best), delimiter(rival)));
    }
    return best;
  }

  private List<Fields> split(CsvSample sample, char delimiter) throws IOException {
    List<Fields> records = new ArrayList<>();
    for (CsvSample.Line line : sample.lines()) {
      Fields fields = sample.parse(line, delimiter);
      if (fields != null && fields.values().size() >= neededWidth) {
        records.add(fields);
      } else if (records.isEmpty() && sample.options().skipLines() != null) {
        break;
      }
    }
    return records;
  }

  private long score(List<Fields> records) {
    return records.stream()
        .filter(fields -> valueCells(fields).noneMatch(AxisCells::isText))
        .collect(groupingBy(fields -> fields.values().size(), counting()))
        .values()
        .stream()
        .reduce(0L, Math::max);
  }

  private CsvLayout layout(String file, CsvSample sample, List<Fields> records) {
    Boolean given = sample.options().header();
    Fields first = records.get(0);
    if (Boolean.FALSE.equals(given)) {
      return new CsvLayout(first, false);
    }
    CsvLayout header = new CsvLayout(first, true);
    if (wanted.stream().allMatch(header::names)) {
      if (given == null) {
        throw new DataException(
            "%s, line %s: %s could be a header or a row; add --header or --no-header"
                .formatted(
                    file,
                    first.line().linesAbove() + 1,
                    Messages.quote(ColumnNames.list(first.values()))));
      }
      return header;
    }
    List<Fields> titles =
        records.stream()
            .takeWhile(fields -> sample.canStartAt(fields.line()))
            .takeWhile(fields -> valueCells(fields).noneMatch(AxisCells::isValue))
            .filter(fields -> valueCells(fields).anyMatch(AxisCells::isText))
            .toList();
    // A spreadsheet pads a title to the table's width, but the header fills more of it.
    Optional<Fields> names =
        titles.stream()
            .filter(fields -> valueCells(fields).allMatch(AxisCells::isText))
            .max(comparingLong(NumberedColumns::filledCount));
    if (names.isPresent()) {
      return new CsvLayout(names.get(), true);
    }
    Fields top =
        records.stream()
            .filter(fields -> sample.canStartAt(fields.line()))
            .filter(fields -> filledCount(fields) > 0 && !titles.contains(fields))
            .findFirst()
            .orElse(first);
    return given == null ? new CsvLayout(top, false) : header;
  }

  private static long filledCount(Fields fields) {
    return fields.values().stream().filter(value -> !value.isEmpty()).count();
  }

  private Stream<String> valueCells(Fields fields) {
    return wanted.subList(0, wanted.size() - 1).stream()
        .map(column -> Windows1252.decode(fields.values().get(ColumnNames.number(column) - 1)));
  }

  private static boolean splits(List<Fields> records) {
    return records.get(0).values().size() > 1;
  }

  private static char delimiter(List<Fields> records) {
    return records.get(0).dialect().delimiter();
  }
}
