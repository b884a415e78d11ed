package dev.gamut.tools.input.dialect;

import dev.gamut.tools.input.bytes.CodePage;
import dev.gamut.tools.input.bytes.TextInput;
import dev.gamut.tools.input.bytes.Windows1252;
import dev.gamut.tools.message.DataException;
import dev.gamut.tools.message.Messages;
import dev.gamut.tools.message.UsageException;
import dev.gamut.tools.value.CellKind;
import dev.gamut.tools.value.TypedText;
import java.io.IOException;
import java.util.List;

/**
 * Where a file's table begins and how it is split.
 *
 * @param first its header or, if it has none, its first row
 */
public record CsvLayout(CsvSample.Fields first, boolean hasHeader) {
  public static CsvLayout find(String file, CsvSample sample, List<String> wanted)
      throws IOException {
    boolean numbered = wanted.stream().allMatch(column -> ColumnNames.number(column) > 0);
    if (Boolean.FALSE.equals(sample.options().header()) && !numbered) {
      throw new UsageException(
          file + ": with --no-header, columns go by number from 1, as in --axes x=1,y=2 --color 3");
    }
    CsvLayout layout =
        numbered ? NumberedColumns.find(file, sample, wanted) : HeaderSearch.find(sample, wanted);
    if (sample.isBinary() && (layout == null || layout.matchCount(wanted) < wanted.size())) {
      throw new DataException(
          file + ": not a text file; expected CSV, JSON or Parquet, plain or as gzip, zip or zst");
    }
    if (layout == null) {
      String empty =
          sample.options().skipLines() == null
              ? "the file is empty"
              : "--skip-lines passes all of the file, or its first MiB";
      String cause = sample.lines().isEmpty() ? empty : "its quotes do not pair up; see --quote";
      throw new DataException(file + ": no header line: " + cause);
    }
    return layout;
  }

  public CsvDialect dialect() {
    return first.dialect();
  }

  public int width() {
    return first.values().size();
  }

  /** The number of columns up to the last one that has a name; all of them without a header. */
  public int namedWidth() {
    int width = width();
    while (hasHeader && width > 0 && first.values().get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  /** How many of the columns it has. */
  long matchCount(List<String> wanted) {
    return wanted.stream().filter(column -> positions(column).length > 0).count();
  }

  /** Whether the header has this very name, be it a number. */
  public boolean names(String column) {
    return TypedText.find(column, names()).length > 0;
  }

  /** The position of a column among the fields of a row. */
  public int position(String file, String column) {
    int[] positions = positions(column);
    String place = file + ", line " + (first.line().linesAbove() + 1) + ": ";
    if (positions.length > 1) {
      throw new DataException(
          "%scolumns %s and %s are both named %s; rename one, or give its number"
              .formatted(place, positions[0] + 1, positions[1] + 1, Messages.quote(column)));
    }
    if (positions.length == 0) {
      throw new UsageException(place + "no column " + Messages.quote(column) + advice(column));
    }
    return positions[0];
  }

  private int[] positions(String column) {
    int[] named = TypedText.find(column, names());
    int number = ColumnNames.number(column);
    return named.length == 0 && number > 0 && number <= width() ? new int[] {number - 1} : named;
  }

  private List<String> names() {
    return hasHeader ? first.values().stream().map(Windows1252::decode).toList() : List.of();
  }

  private String advice(String column) {
    if (!hasHeader) {
      return "; the first row has " + Messages.count(width(), "field") + "; see --delimiter";
    }
    String listed = "; the header has: " + ColumnNames.list(names());
    String suggestion = Messages.suggest(column, names());
    if (width() == 1) {
      return listed + "; if that is several columns, add --delimiter" + suggestion;
    }
    if (!suggestion.isEmpty()) {
      return listed + suggestion;
    }
    if (first.values().stream().anyMatch(TextInput::isUndecodable)) {
      return listed + "; " + CodePage.ADVICE;
    }
    return first.values().stream().anyMatch(CellKind::isValue)
        ? listed + "; if the file has no header, give columns by number, as in --axes x=1,y=2"
        : listed;
  }
}
