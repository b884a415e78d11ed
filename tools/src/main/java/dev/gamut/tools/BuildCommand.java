package dev.gamut.tools;

import dev.gamut.IndexBuilder;
import dev.gamut.internal.index.admin.IndexAdmin;
import dev.gamut.tools.building.Destination;
import dev.gamut.tools.building.IndexFlags;
import dev.gamut.tools.building.InputFlags;
import dev.gamut.tools.building.Progress;
import dev.gamut.tools.column.ColumnStore;
import dev.gamut.tools.input.AxisChoice;
import dev.gamut.tools.input.GeoAxes;
import dev.gamut.tools.input.InputOptions;
import dev.gamut.tools.input.Sources;
import dev.gamut.tools.input.Table;
import dev.gamut.tools.input.TableLoader;
import dev.gamut.tools.input.bytes.TextInput;
import dev.gamut.tools.message.DataException;
import dev.gamut.tools.message.Messages;
import dev.gamut.tools.message.UsageException;
import dev.gamut.tools.output.Console;
import dev.gamut.tools.starter.Starter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "build",
    description = "Build an index from CSV, TSV, JSON, GeoJSON or Parquet.",
    sortOptions = false,
    sortSynopsis = false,
    footer = {
      "",
      "Examples:",
      "  gamut build cities.csv    (lists the columns and suggests a command)",
      "  gamut build cities.csv -o cities.gamut --geo --axes lat,lon --color country",
      "  gamut build dump.txt -o places.gamut --geo --axes lat=5,lon=6 --color 9",
      "  zcat log.jsonl.gz | gamut build - -o log.gamut --axes time --color user"
    })
final class BuildCommand implements Action {
  /** Cells may fill a quarter of the heap. The rest is for color names and the builder's rows. */
  private static final int HEAP_PARTS = 4;

  private static final int MIB = 1 << 20;

  @Parameters(
      paramLabel = "INPUT",
      arity = "1..*",
      description =
          "A file, plain or as gzip, zip or zst; a folder of parts; - for standard input.")
  List<Path> inputs = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      required = true,
      description = "The index to write.")
  Path output = Path.of("");

  @Option(
      names = "--axes",
      paramLabel = "COL",
      split = ",",
      required = true,
      description = {
        "1 to 8 columns of numbers or times.",
        "COL:long, COL:double or COL:timestamp fixes a type.",
        "Any COL may be a number, from 1; NAME=5 names its axis.",
        "A.B is a nested key, COL.1 and COL.2 are the coordinates in one cell, and DATE+TIME joins two columns."
      })
  List<String> axes = new ArrayList<>();

  @Option(names = "--color", paramLabel = "COL", required = true, description = "The category.")
  String color = "";

  @Option(names = "--weight", paramLabel = "COL", description = "Numbers to sum for each color.")
  @Nullable String weight;

  @Mixin IndexFlags indexFlags = new IndexFlags();

  @Option(
      names = "--staging-dir",
      paramLabel = "DIR",
      description = "Where rows that outgrow the heap wait (default: the output's folder).")
  @Nullable Path stagingDir;

  @Mixin InputFlags inputFlags = new InputFlags();

  @Override
  public void run(Console console) {
    List<AxisChoice> specs = axes.stream().map(AxisChoice::parse).toList();
    indexFlags.check(specs);
    Destination destination = new Destination(output, stagingDir);
    try {
      destination.check(inputs);
      Table table =
          build(
              indexFlags.geo ? GeoAxes.typed(specs) : specs, destination.stagingFolder(), console);
      console.note(
          "wrote %s: %s, %s, %s; axes %s"
              .formatted(
                  output,
                  Messages.count(table.rowCount(), "point"),
                  Messages.count(table.colorCount(), "color"),
                  Messages.count(Files.size(output), "byte"),
                  IndexFile.describe(table.axes())));
    } catch (IOException e) {
      throw new DataException(output.toString(), e);
    }
  }

  /** For a command that lacks its columns. A pipe is left unread, since it may never end. */
  List<String> starterHelp(List<String> words) {
    if (inputs.isEmpty() || !(axes.isEmpty() || color.isEmpty())) {
      return List.of();
    }
    Path input = inputs.get(0);
    if (TextInput.isStandardInput(input) || !(Files.isRegularFile(input) || Files.isDirectory(input))) {
      return List.of();
    }
    boolean hasOutput = !output.toString().isEmpty();
    Starter.Given given =
        new Starter.Given(words, input, hasOutput, axes, color.isEmpty() ? null : color, indexFlags.geo);
    try {
      return new Starter(Sources.sample(input, inputFlags.toOptions(indexFlags.geo)), given).lines();
    } catch (DataException | UsageException unreadable) {
      return List.of(); // The whole command will say why.
    }
  }

  private Table build(List<AxisChoice> specs, Path stagingFolder, Console console) {
    long heapBytes = Runtime.getRuntime().maxMemory();
    try (ColumnStore store = new ColumnStore(heapBytes / HEAP_PARTS, stagingFolder, console::note);
        Progress progress = new Progress(console)) {
      Table table = load(specs, store, progress, console);
      if (indexFlags.geo) {
        GeoAxes.check(table, console::warn);
      }
      try (IndexBuilder builder = indexFlags.newBuilder(table.axes())) {
        int points =
            indexFlags.segmentPoints == null
                ? fitSegments(table.rowCount(), heapBytes, console)
                : indexFlags.segmentPoints;
        builder.segmentPoints(points).stagingFolder(stagingFolder);
        builder.progress(progress.building(table.rowCount() > points));
        table.addTo(builder);
        store.clear(); // Segments are sized for the whole heap.
        write(builder);
      } catch (UncheckedIOException e) {
        throw failure(Objects.requireNonNull(e.getCause()), store);
      } catch (IOException e) {
        throw failure(e, store);
      }
      return table;
    }
  }

  /** The builder wraps a failure of its staging files, and passes on that of the index as it is. */
  private DataException failure(IOException e, ColumnStore store) {
    return e.getCause() instanceof IOException staging
        ? store.failure(staging)
        : new DataException(output.toString(), e);
  }

  /** A file records its segment size, so the heap has a say only if the rows do not fit it. */
  private int fitSegments(long rowCount, long heapBytes, Console console) {
    int usual = IndexAdmin.segmentPointsFor(Long.MAX_VALUE, axes.size(), weight != null);
    int fitting = IndexAdmin.segmentPointsFor(heapBytes, axes.size(), weight != null);
    if (rowCount <= fitting || fitting == usual) {
      return usual;
    }
    console.note(smallerSegments(fitting, heapBytes));
    return fitting;
  }

  /** The note that segments were cut down to fit the heap. */
  static String smallerSegments(int points, long heapBytes) {
    return "using --segment-points %s to fit a heap of %s MiB; with a larger heap, fewer segments would answer faster"
        .formatted(points, heapBytes / MIB);
  }

  private void write(IndexBuilder builder) throws IOException {
    try {
      builder.writeTo(output);
    } catch (IllegalArgumentException tooLarge) {
      throw new DataException(output + ": " + tooLarge.getMessage());
    }
  }

  private Table load(
      List<AxisChoice> specs, ColumnStore store, Progress progress, Console console) {
    InputOptions options = inputFlags.toOptions(indexFlags.geo);
    TableLoader loader = new TableLoader(specs, color, weight, options, store, console::warn);
    progress.reading(Sources.storedBytes(inputs));
    for (Path input : inputs) {
      loader.read(input, console.in(), progress::bytesRead);
    }
    return loader.finish(indexFlags.geo);
  }
}
