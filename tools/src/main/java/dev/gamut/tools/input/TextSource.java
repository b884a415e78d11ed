package dev.gamut.tools.input;

import dev.gamut.tools.input.bytes.CodePage;
import dev.gamut.tools.input.bytes.TextInput;
import dev.gamut.tools.input.dialect.CsvSample;
import dev.gamut.tools.input.dialect.LikelyTable;
import dev.gamut.tools.input.records.CellType;
import dev.gamut.tools.input.records.ColumnSample;
import dev.gamut.tools.input.records.CsvRows;
import dev.gamut.tools.input.records.DerivedColumns;
import dev.gamut.tools.input.records.FeatureRows;
import dev.gamut.tools.input.records.InputFormat;
import dev.gamut.tools.input.records.InputRows;
import dev.gamut.tools.input.records.JsonRows;
import dev.gamut.tools.input.records.JsonSample;
import dev.gamut.tools.input.records.TableSample;
import dev.gamut.tools.input.records.TableSample.Layout;
import dev.gamut.tools.message.DataException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Opens the rows of delimited text and of JSON, and remembers what their dialects say about the
 * whole table.
 */
final class TextSource {
  /** It starts each text in a JSON sequence (RFC 7464). */
  private static final String RECORD_SEPARATOR = "\036";

  private final InputOptions options;
  private final Consumer<String> warnings;
  private boolean sawSemicolons;
  private boolean sawDump;
  private @Nullable String unescapedFile;

  TextSource(InputOptions options, Consumer<String> warnings) {
    this.options = options;
    this.warnings = warnings;
  }

  void read(String file, InputStream bytes, List<String> wanted, Sources.Reading reading)
      throws IOException {
    try (Reader decoded = TextInput.decode(bytes, options.encoding())) {
      CodePage codePage = new CodePage(decoded);
      reading.read(file, new Decoded(open(file, TextInput.withoutMark(decoded), wanted), codePage));
      codePage.finish(warnings);
    }
  }

  /** The columns that the start of an input seems to have. */
  TableSample sample(String file, InputStream bytes) throws IOException {
    try (Reader decoded = TextInput.decode(bytes, options.encoding())) {
      String start = TextInput.peek(TextInput.withoutMark(decoded));
      if (start.indexOf('\0') >= 0) {
        throw new DataException(file + ": not a text file");
      }
      if (!isJson(start)) {
        return new TableSample(Layout.NUMBERED, csvColumns(start));
      }
      Layout layout = JsonSample.isGeoJson(start) ? Layout.FEATURES : Layout.NAMED;
      return new TableSample(layout, JsonSample.columns(start));
    }
  }

  private List<ColumnSample> csvColumns(String start) throws IOException {
    LikelyTable table = LikelyTable.find(csvSample(start));
    List<ColumnSample> columns = new ArrayList<>();
    for (String name : table.names()) {
      int position = columns.size();
      Stream<String> cells = table.rows().stream().map(row -> row.get(position));
      columns.add(
          new ColumnSample(name, CellType.TEXT, cells.filter(cell -> !cell.isEmpty()).toList()));
    }
    return columns;
  }

  private boolean isJson(String start) {
    return options.format() == null
        ? start.startsWith(RECORD_SEPARATOR) || InputFormat.detect(start) == InputFormat.JSONL
        : options.format() == InputFormat.JSONL;
  }

  private CsvSample csvSample(String start) {
    Charset encoding = Objects.requireNonNullElse(options.encoding(), StandardCharsets.UTF_8);
    return new CsvSample(start, options.csv(), encoding);
  }

  private InputRows open(String file, BufferedReader text, List<String> wanted) throws IOException {
    String start = TextInput.peek(text);
    return isJson(start) ? openJson(file, text, start, wanted) : openCsv(file, text, start, wanted);
  }

  private InputRows openJson(String file, Reader text, String start, List<String> wanted)
      throws IOException {
    if (!JsonSample.isGeoJson(start)) {
      DerivedColumns columns = new DerivedColumns(wanted, 0, name -> JsonSample.has(start, name));
      boolean byLine = options.skipsBad() && JsonSample.isOneObjectALine(start);
      return derive(columns, new JsonRows(file, text, columns.inputColumns(), byLine, warnings));
    }
    boolean usesGeometry =
        options.geo() && wanted.stream().limit(2).noneMatch(FeatureRows::namesProperty);
    DerivedColumns columns =
        new DerivedColumns(
            wanted, usesGeometry ? 2 : 0, name -> JsonSample.has(start, FeatureRows.key(name)));
    return derive(
        columns, new FeatureRows(file, text, columns.inputColumns(), usesGeometry, warnings));
  }

  private InputRows openCsv(String file, Reader text, String start, List<String> wanted)
      throws IOException {
    CsvSample sample = csvSample(start);
    DerivedColumns columns = new DerivedColumns(wanted, 0, sample::hasColumn);
    CsvRows rows = new CsvRows(file, text, sample, columns.inputColumns(), warnings);
    sawSemicolons |= rows.dialect().delimiter() == ';';
    if (rows.dialect().isDump()) {
      sawDump = true;
    } else {
      unescapedFile = file;
    }
    return derive(columns, rows);
  }

  InputRows derive(DerivedColumns columns, InputRows rows) {
    return columns.of(rows, options.geo(), warnings);
  }

  boolean sawSemicolons() {
    return sawSemicolons;
  }

  /** An input whose backslashes were read as text, if in another they were escapes. */
  @Nullable String unescapedBesideDump() {
    return sawDump ? unescapedFile : null;
  }

  /** Rows whose cells may turn out to be in a code page. */
  private record Decoded(InputRows rows, CodePage codePage) implements InputRows {
    @Override
    public boolean next() throws IOException {
      return rows.next();
    }

    @Override
    public String cell(int column) {
      return decode(rows.cell(column), column);
    }

    @Override
    public CellType type(int column) {
      return rows.type(column);
    }

    @Override
    public List<String> list(int column) {
      return rows.list(column).stream().map(text -> decode(text, column)).toList();
    }

    @Override
    public long line() {
      return rows.line();
    }

    @Override
    public String place(int column) {
      return rows.place(column);
    }

    private String decode(String text, int column) {
      return codePage.isNeeded() ? codePage.decode(text, () -> rows.place(column)) : text;
    }
  }
}
