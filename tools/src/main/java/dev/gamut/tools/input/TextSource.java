package dev.gamut.tools.input;

import dev.gamut.tools.input.bytes.CodePage;
import dev.gamut.tools.input.bytes.TextInput;
import dev.gamut.tools.input.dialect.CsvSample;
import dev.gamut.tools.input.records.CellType;
import dev.gamut.tools.input.records.CsvRows;
import dev.gamut.tools.input.records.InputFormat;
import dev.gamut.tools.input.records.InputRows;
import dev.gamut.tools.input.records.JsonRows;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Opens the rows of delimited text and of JSON, and remembers what their dialects say about the
 * whole table.
 */
final class TextSource {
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

  private InputRows open(String file, BufferedReader text, List<String> wanted) throws IOException {
    String start = TextInput.peek(text);
    InputFormat format = options.format() == null ? InputFormat.detect(start) : options.format();
    if (format == InputFormat.JSONL) {
      return new JsonRows(file, text, wanted);
    }
    Charset encoding = Objects.requireNonNullElse(options.encoding(), StandardCharsets.UTF_8);
    CsvSample sample = new CsvSample(start, options.csv(), encoding);
    CsvRows rows = new CsvRows(file, text, sample, wanted, warnings);
    sawSemicolons |= rows.dialect().delimiter() == ';';
    if (rows.dialect().isDump()) {
      sawDump = true;
    } else {
      unescapedFile = file;
    }
    return rows;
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
