package dev.gamut.tools.input;

import dev.gamut.tools.input.bytes.Part;
import dev.gamut.tools.input.bytes.PartFolder;
import dev.gamut.tools.input.bytes.TextInput;
import dev.gamut.tools.input.bytes.Unpacker;
import dev.gamut.tools.input.dialect.ColumnNames;
import dev.gamut.tools.input.parquet.ParquetFile;
import dev.gamut.tools.input.records.DerivedColumns;
import dev.gamut.tools.input.records.InputRows;
import dev.gamut.tools.input.records.TableSample;
import dev.gamut.tools.message.UsageException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/** Finds what an input is, and opens its rows. */
public final class Sources {
  /** Takes the rows of one file. */
  interface Reading {
    void read(String file, InputRows rows) throws IOException;
  }

  private final TextSource text;
  private final Consumer<String> warnings;

  Sources(TextSource text, Consumer<String> warnings) {
    this.text = text;
    this.warnings = warnings;
  }

  /** The files that an input stands for: itself, or a folder's parts. */
  public static List<Path> files(Path input) {
    return parts(input, warning -> {}).stream().map(Part::path).toList();
  }

  /** The size of the inputs as stored, or 0 if one is a pipe. */
  public static long storedBytes(List<Path> inputs) {
    List<Path> files = inputs.stream().flatMap(input -> files(input).stream()).toList();
    boolean sized =
        files.stream()
            .allMatch(file -> !TextInput.isStandardInput(file) && Files.isRegularFile(file));
    return sized ? files.stream().mapToLong(file -> file.toFile().length()).sum() : 0;
  }

  /** The columns of a file or folder, from its first rows. */
  public static TableSample sample(Path input, InputOptions options) {
    return new TableSampler(new TextSource(options, warning -> {}))
        .sample(parts(input, warning -> {}));
  }

  private static List<Part> parts(Path input, Consumer<String> warnings) {
    return PartFolder.isFolder(input)
        ? PartFolder.list(input, warnings)
        : List.of(new Part(input, Map.of()));
  }

  /**
   * @param bytesRead hears the size of each read from the input, before it is unpacked
   */
  void read(
      Path input, InputStream stdin, List<String> wanted, LongConsumer bytesRead, Reading reading) {
    boolean mayBeEmpty = PartFolder.isFolder(input);
    for (Part part : parts(input, warnings)) {
      PartColumns columns = new PartColumns(part, wanted);
      try {
        new Unpacker(bytesRead, new PartReading(columns, mayBeEmpty, reading))
            .open(part.path(), stdin);
      } catch (UsageException e) {
        throw part.keys().isEmpty()
            ? e
            : new UsageException(
                e.getMessage()
                    + " (its folders give: "
                    + ColumnNames.list(part.keys().keySet())
                    + ")");
      }
    }
  }

  private final class PartReading implements Unpacker.Contents {
    private final PartColumns columns;
    private final boolean mayBeEmpty;
    private final Reading reading;

    PartReading(PartColumns columns, boolean mayBeEmpty, Reading reading) {
      this.columns = columns;
      this.mayBeEmpty = mayBeEmpty;
      this.reading = (file, rows) -> reading.read(file, columns.complete(file, rows));
    }

    @Override
    public void text(String file, InputStream bytes) throws IOException {
      text.read(file, bytes, columns.fromText(file), reading);
    }

    @Override
    public void parquet(String file, FileChannel channel, LongConsumer bytesPassed)
        throws IOException {
      ParquetFile parquet = new ParquetFile(file, channel);
      if (!mayBeEmpty || parquet.rowCount() > 0) {
        DerivedColumns derived = new DerivedColumns(columns.fromFile(), 0, parquet::has);
        reading.read(file, text.derive(derived, parquet.rows(derived.inputColumns(), bytesPassed)));
      }
    }

    @Override
    public void nothing(String file) throws IOException {
      if (!mayBeEmpty) {
        text(file, InputStream.nullInputStream());
      }
    }
  }
}
