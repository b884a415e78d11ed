package dev.gamut.tools.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.gamut.tools.message.DataException;
import dev.gamut.tools.message.Messages;
import dev.gamut.tools.message.UsageException;
import dev.gamut.tools.value.Text;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A file's header. It is the first line that, under some delimiter, names every wanted column, so
 * neither the delimiter nor the number of title lines is a guess.
 *
 * @param linesAbove the lines before it
 * @param titleLines those of them that are neither blank nor Excel's {@code sep=} line
 */
record CsvHeader(CsvDialect dialect, List<String> names, int linesAbove, int titleLines) {
  private static final String DELIMITERS = ",;\t|";
  private static final int SEARCH_CHARS = 1 << 20;
  private static final int SEARCH_LINES = 100;
  private static final int MAX_LISTED_CHARS = 300;
  private static final Pattern SEP_LINE = Pattern.compile("(?i)\"?sep=([^\"\r\n])\"?[\r\n]");
  private static final Pattern LINE = Pattern.compile("([^\r\n]*)(?:\r\n?|\n|\\z)");

  /** Looks at the start of the text, and leaves it unread. */
  static CsvHeader find(String file, BufferedReader text, List<String> wanted) throws IOException {
    String start = peek(text);
    Matcher sepLine = SEP_LINE.matcher(start);
    boolean declared = sepLine.lookingAt();
    String delimiters = declared ? sepLine.group(1) : DELIMITERS;
    CsvHeader best = null;
    int titleLines = 0;
    Matcher line = LINE.matcher(start);
    for (int above = 0; above < SEARCH_LINES && line.find(); above++) {
      if (line.group(1).isBlank() || (declared && above == 0)) {
        continue;
      }
      for (int i = 0; i < delimiters.length(); i++) {
        CsvHeader header = parse(start, line.start(), delimiters.charAt(i), above, titleLines);
        if (header != null && (best == null || header.fitsBetterThan(best, wanted))) {
          best = header;
        }
      }
      if (best != null && best.matchCount(wanted) == wanted.size()) {
        return best;
      }
      titleLines++;
    }
    if (start.indexOf('\0') >= 0) {
      throw new DataException(file + ": not a text file; expected CSV, plain or gzip");
    }
    if (best == null) {
      String cause = start.isBlank() ? "the file is empty" : "its quotes do not pair up";
      throw new DataException(file + ": no header line: " + cause);
    }
    return best;
  }

  /** The position of a column among the fields of a row. */
  int position(String file, String column) {
    int[] positions = Text.find(column, names);
    String place = file + ", line " + (linesAbove + 1) + ": ";
    if (positions.length > 1) {
      throw new DataException(
          "%scolumns %s and %s are both named %s; rename one"
              .formatted(place, positions[0] + 1, positions[1] + 1, Messages.quote(column)));
    }
    if (positions.length == 0) {
      String listed = String.join(", ", names);
      throw new UsageException(
          "%sno column %s; the header has: %s%s"
              .formatted(
                  place,
                  Messages.quote(column),
                  Messages.shorten(listed, MAX_LISTED_CHARS),
                  TextInput.isUndecodable(listed) ? "; " + ColorColumn.ENCODING_ADVICE : ""));
    }
    return positions[0];
  }

  /** The number of columns up to the last one that has a name. */
  int namedWidth() {
    int width = names.size();
    while (width > 0 && names.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  private long matchCount(List<String> wanted) {
    return wanted.stream().filter(column -> Text.find(column, names).length > 0).count();
  }

  /** Short of a match, the likeliest header is the first line that splits into several names. */
  private boolean fitsBetterThan(CsvHeader other, List<String> wanted) {
    long lead = matchCount(wanted) - other.matchCount(wanted);
    boolean comparable = linesAbove == other.linesAbove || other.namedWidth() < 2;
    return lead > 0 || (lead == 0 && comparable && namedWidth() > other.namedWidth());
  }

  private static @Nullable CsvHeader parse(
      String text, int offset, char delimiter, int linesAbove, int titleLines) throws IOException {
    List<String> fields = firstRecord(text, offset, new CsvDialect(delimiter, false));
    boolean padded =
        fields == null
            || (fields.size() > 1 && fields.stream().skip(1).allMatch(CsvHeader::followsSpace));
    CsvDialect dialect = new CsvDialect(delimiter, padded);
    if (padded) {
      fields = firstRecord(text, offset, dialect);
    }
    return fields == null
        ? null
        : new CsvHeader(dialect, fields.stream().map(Text::trim).toList(), linesAbove, titleLines);
  }

  private static boolean followsSpace(String field) {
    return field.isEmpty() || field.startsWith(" ");
  }

  private static @Nullable List<String> firstRecord(String text, int offset, CsvDialect dialect)
      throws IOException {
    StringReader rest = new StringReader(text);
    rest.skip(offset);
    try (CsvReader<CsvRecord> records = dialect.reader().ofCsvRecord(rest)) {
      return records.iterator().next().getFields();
    } catch (CsvParseException notInThisDialect) {
      return null;
    }
  }

  private static String peek(BufferedReader text) throws IOException {
    char[] start = new char[SEARCH_CHARS];
    text.mark(start.length + 1);
    int length = 0;
    while (length < start.length) {
      int read = text.read(start, length, start.length - length);
      if (read < 0) {
        break;
      }
      length += read;
    }
    text.reset();
    return new String(start, 0, length);
  }
}
