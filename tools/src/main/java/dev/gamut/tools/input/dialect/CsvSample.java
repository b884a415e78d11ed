package dev.gamut.tools.input.dialect;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.gamut.tools.input.bytes.TextInput;
import dev.gamut.tools.value.TypedText;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The start of a delimited file: the lines at which its table may begin, under any delimiter. */
public final class CsvSample {
  private static final String DELIMITERS = ",;\t|";
  private static final int SEARCH_LINES = 100;
  private static final Pattern SEP_LINE = Pattern.compile("(?i)\"?sep=([^\"'\r\n])\"?[\r\n]");
  private static final Pattern QUOTES_BETWEEN_SPACES = Pattern.compile("\"[^\"\r\n]*\" \"");
  private static final Pattern QUOTED_BEFORE_TAB = Pattern.compile("\"[^\"\t]*\"\t");
  private static final Pattern LINE = Pattern.compile("([^\r\n]*)(?:\r\n?|\n|\\z)");

  /**
   * A line that is not blank.
   *
   * @param titleLines the lines above it that are not blank, {@code sep=} or skipped on request
   */
  public record Line(int charOffset, int linesAbove, int titleLines) {}

  /** The trimmed fields of the record that starts on a line. */
  public record Fields(Line line, CsvDialect dialect, List<String> values) {}

  private final String text;
  private final CsvOptions options;
  private final String delimiters;
  private final List<Line> lines = new ArrayList<>();
  private final Map<Character, Backslashes> dumpsByDelimiter = new HashMap<>();
  private final Set<Character> delimitersWithEscapedQuotes = new HashSet<>();

  public CsvSample(String text, CsvOptions options, Charset encoding) {
    this.text = text;
    this.options = options;
    Matcher sepLine = SEP_LINE.matcher(text);
    boolean declared = sepLine.lookingAt();
    Character given = options.delimiter();
    // R's default. Without quotes, a space is too common in values to be tried.
    String likely = QUOTES_BETWEEN_SPACES.matcher(text).lookingAt() ? DELIMITERS + " " : DELIMITERS;
    delimiters = given != null ? given.toString() : declared ? sepLine.group(1) : likely;
    char quote = Objects.requireNonNullElse(options.quoting(), Quoting.DOUBLE).symbol();
    for (char delimiter : delimiters()) {
      if (options.escapes() == null
          ? new DumpSigns(text, delimiter, quote).arePresent()
          : options.escapes() == Escapes.BACKSLASH) {
        dumpsByDelimiter.put(
            delimiter, new Backslashes(delimiter, quote, encoding, text.contains("\n")));
      } else if (options.escapes() == null && EscapedQuotes.arePresent(text, delimiter, quote)) {
        delimitersWithEscapedQuotes.add(delimiter);
      }
    }
    int skipped = Math.max(declared ? 1 : 0, Objects.requireNonNullElse(options.skipLines(), 0));
    Matcher line = LINE.matcher(text);
    for (int above = 0; lines.size() < SEARCH_LINES && line.find(); above++) {
      if (above >= skipped && !line.group(1).isBlank()) {
        lines.add(new Line(line.start(), above, lines.size()));
      }
    }
  }

  public CsvOptions options() {
    return options;
  }

  /** Whether some line could be a header with this name, or has a field of this number. */
  public boolean hasColumn(String name) {
    try {
      CsvLayout header = HeaderSearch.find(this, List.of(name));
      return header != null && header.matchCount(List.of(name)) > 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whether the table may begin on this line. */
  boolean canStartAt(Line line) {
    return options.skipLines() == null || line.titleLines() == 0;
  }

  List<Line> lines() {
    return lines;
  }

  char[] delimiters() {
    return delimiters.toCharArray();
  }

  boolean isBinary() {
    return text.indexOf('\0') >= 0;
  }

  /** The record on a line, or null if its quotes do not pair up under this delimiter. */
  @Nullable Fields parse(Line line, char delimiter) throws IOException {
    CsvDialect dialect = dialect(line, delimiter);
    List<String> fields = firstRecord(line, dialect);
    if (options.trim() == null && (fields == null || followSpaces(fields))) {
      dialect = dialect.withPadding();
      fields = firstRecord(line, dialect);
    }
    return fields == null ? null : new Fields(line, dialect, values(fields, dialect));
  }

  /** The text from a line on, without a last line that the sample's end may have cut. */
  Reader wholeLinesFrom(Line line) throws IOException {
    int afterLastBreak = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
    Reader rest =
        new StringReader(
            text.length() < TextInput.PEEK_CHARS ? text : text.substring(0, afterLastBreak));
    rest.skip(line.charOffset());
    return rest;
  }

  private CsvDialect dialect(Line line, char delimiter) {
    Backslashes dump = dumpsByDelimiter.get(delimiter);
    // Between tabs, a dump encloses nothing unless it was asked to.
    boolean quotesAreText =
        dump != null
            && delimiter == '\t'
            && options.quoting() == null
            && !QUOTED_BEFORE_TAB
                .matcher(text)
                .region(line.charOffset(), text.length())
                .lookingAt();
    return new CsvDialect(
        delimiter,
        quotesAreText ? Quoting.NONE : options.quoting(),
        Boolean.TRUE.equals(options.trim()),
        options.escapes() != Escapes.NONE,
        dump,
        delimitersWithEscapedQuotes.contains(delimiter));
  }

  private static List<String> values(List<String> fields, CsvDialect dialect) {
    return fields.stream()
        .map(TypedText::trim)
        .map(field -> dialect.readsMarks() && field.equals(Backslashes.NULL) ? "" : field)
        .map(dialect::value)
        .toList();
  }

  private static boolean followSpaces(List<String> fields) {
    List<String> later = fields.stream().skip(1).filter(field -> !field.isEmpty()).toList();
    return !later.isEmpty() && later.stream().allMatch(field -> field.startsWith(" "));
  }

  private @Nullable List<String> firstRecord(Line line, CsvDialect dialect) throws IOException {
    StringReader rest = new StringReader(text);
    rest.skip(line.charOffset());
    try (CsvReader<CsvRecord> records = dialect.reader().ofCsvRecord(dialect.prepare(rest))) {
      List<String> fields = records.iterator().next().getFields();
      // Such a line is rather one of another delimiter, whose first field is quoted.
      boolean unsplit = fields.size() == 1 && hidesQuote(fields.get(0));
      return unsplit ? null : fields.stream().map(CsvSample::withQuote).toList();
    } catch (CsvParseException notInThisDialect) {
      return null;
    }
  }

  private static boolean hidesQuote(String field) {
    return field.indexOf(StrayQuotes.HIDDEN) == 0;
  }

  private static String withQuote(String field) {
    return hidesQuote(field) ? '"' + field.substring(1) : field;
  }
}
