package dev.gamut.tools;

import dev.gamut.Axis;
import dev.gamut.ColorIndex;
import dev.gamut.IndexBuilder;
import dev.gamut.Orientation;
import dev.gamut.Structure;
import dev.gamut.internal.admin.IndexAdmin;
import dev.gamut.tools.column.ColumnStore;
import dev.gamut.tools.input.AxisSpec;
import dev.gamut.tools.input.GeoAxes;
import dev.gamut.tools.input.InputOptions;
import dev.gamut.tools.input.Table;
import dev.gamut.tools.input.TableLoader;
import dev.gamut.tools.input.TextInput;
import dev.gamut.tools.message.DataException;
import dev.gamut.tools.message.Messages;
import dev.gamut.tools.message.UsageException;
import dev.gamut.tools.output.Console;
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
    description = "Build an index from CSV, TSV or JSON Lines.",
    sortOptions = false,
    sortSynopsis = false,
    footer = {
      "",
      "Examples:",
      "  gamut build cities.csv -o cities.gamut --geo --axes lat,lon --color country",
      "  gamut build dump.txt -o places.gamut --geo --axes lat=5,lon=6 --color 9",
      "  zcat log.jsonl.gz | gamut build - -o log.gamut --axes time --color user"
    })
final class BuildCommand implements Action {
  /** Cells may fill a quarter of the heap. The rest is for color names and the builder's rows. */
  private static final int HEAP_PARTS = 4;

  @Parameters(
      paramLabel = "INPUT",
      arity = "1..*",
      description = "CSV, TSV or JSON Lines, plain or gzip; - for standard input.")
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
        "Any COL may be a number, from 1; NAME=5 names its axis."
      })
  List<String> axes = new ArrayList<>();

  @Option(names = "--color", paramLabel = "COL", required = true, description = "The category.")
  String color = "";

  @Option(names = "--weight", paramLabel = "COL", description = "Numbers to sum for each color.")
  @Nullable String weight;

  @Option(
      names = "--geo",
      description = "The first two axes are latitude and longitude, in degrees. Allows --near.")
  boolean geo;

  @Option(
      names = "--with",
      paramLabel = "S",
      split = ",",
      description = "Structures to add to the defaults: ${COMPLETION-CANDIDATES}.")
  List<Structure> with = new ArrayList<>();

  @Option(names = "--without", paramLabel = "S", split = ",", description = "Structures to drop.")
  List<Structure> without = new ArrayList<>();

  @Option(names = "--seed", paramLabel = "N", description = "Seeds the build's random choices.")
  @Nullable Long seed;

  @Option(
      names = "--orient",
      paramLabel = "le|ge",
      split = ",",
      description =
          "For each of the first three axes, whether dominance queries bound it from above (le, the default) or from below (ge).")
  List<Orientation> orient = new ArrayList<>();

  @Option(
      names = "--max-bytes",
      paramLabel = "SIZE",
      converter = ByteSize.class,
      description =
          "The most that structures other than tree, grid and strips may take, as in 500M (default: 8G).")
  @Nullable Long maxBytes;

  @Option(
      names = "--segment-points",
      paramLabel = "N",
      description =
          "The most points built at one time (default: 16777216, or 8388608 on more than 3 axes, or what fits the heap).")
  @Nullable Integer segmentPoints;

  @Option(
      names = "--staging-dir",
      paramLabel = "DIR",
      description = "Where rows that outgrow the heap wait (default: the output's folder).")
  @Nullable Path stagingDir;

  @Mixin InputFlags inputFlags = new InputFlags();

  @Override
  public void run(Console console) {
    List<AxisSpec> specs = axes.stream().map(AxisSpec::parse).toList();
    checkOptions(specs);
    try {
      checkOutput();
      checkStagingDir();
      Table table = build(geo ? GeoAxes.typed(specs) : specs, console);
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

  private Table build(List<AxisSpec> specs, Console console) {
    long heapBytes = Runtime.getRuntime().maxMemory();
    try (ColumnStore store =
            new ColumnStore(heapBytes / HEAP_PARTS, stagingFolder(), console::note);
        Progress progress = new Progress(console)) {
      Table table = load(specs, store, progress, console);
      if (geo) {
        GeoAxes.check(table, console::warn);
      }
      try (IndexBuilder builder = newBuilder(table.axes())) {
        int points =
            segmentPoints == null
                ? fitSegments(table.rowCount(), heapBytes, console)
                : segmentPoints;
        builder.segmentPoints(points).stagingFolder(stagingFolder());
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
    console.note(
        "using --segment-points %s to fit a heap of %s MiB; with a larger heap, fewer segments would answer faster"
            .formatted(fitting, heapBytes >> 20));
    return fitting;
  }

  private Path stagingFolder() {
    return stagingDir == null
        ? Objects.requireNonNull(output.toAbsolutePath().getParent())
        : stagingDir;
  }

  private void write(IndexBuilder builder) throws IOException {
    try {
      builder.writeTo(output);
    } catch (IllegalArgumentException tooLarge) {
      throw new DataException(output + ": " + tooLarge.getMessage());
    }
  }

  private Table load(List<AxisSpec> specs, ColumnStore store, Progress progress, Console console) {
    InputOptions options = inputFlags.toOptions();
    TableLoader loader = new TableLoader(specs, color, weight, options, store, console::warn);
    progress.reading(inputBytes());
    for (Path input : inputs) {
      loader.read(input, console.in(), progress::bytesRead);
    }
    return loader.finish();
  }

  /** The size of the inputs as stored, or 0 if one is a pipe. */
  private long inputBytes() {
    boolean sized =
        inputs.stream()
            .allMatch(input -> !TextInput.isStandardInput(input) && Files.isRegularFile(input));
    return sized ? inputs.stream().mapToLong(input -> input.toFile().length()).sum() : 0;
  }

  private IndexBuilder newBuilder(List<Axis> typedAxes) {
    IndexBuilder builder = ColorIndex.builder(typedAxes.toArray(Axis[]::new));
    if (geo) {
      builder.geo();
    }
    with.forEach(builder::with);
    without.forEach(builder::without);
    if (!orient.isEmpty()) {
      builder.orient(orient.get(0), orient.get(1), orient.get(2));
    }
    if (segmentPoints != null) {
      builder.segmentPoints(segmentPoints);
    }
    if (maxBytes != null) {
      builder.maxBytes(maxBytes);
    }
    return seed == null ? builder : builder.seed(seed);
  }

  /** Has the engine judge the options now, rather than after a long read. */
  private void checkOptions(List<AxisSpec> specs) {
    if (geo && specs.size() < 2) {
      throw new UsageException("--geo needs two axes, latitude and then longitude");
    }
    if (!orient.isEmpty() && orient.size() != 3) {
      throw new UsageException(
          "--orient takes three values, as in le,le,ge, but got " + orient.size());
    }
    if (!orient.isEmpty()
        && !with.contains(Structure.DOMINANCE_ORDERED)
        && !with.contains(Structure.DOMINANCE_SAMPLED)) {
      throw new UsageException("--orient needs --with dominance-ordered or dominance-sampled");
    }
    for (Structure structure : with) {
      if (without.contains(structure)) {
        throw new UsageException("--with and --without both name " + structure);
      }
    }
    try {
      newBuilder(specs.stream().map(spec -> Axis.ofLong(spec.name())).toList()).close();
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  private void checkStagingDir() {
    if (stagingDir != null && !(Files.isDirectory(stagingDir) && Files.isWritable(stagingDir))) {
      throw new DataException(
          "--staging-dir " + stagingDir + ": not a folder that can be written to");
    }
  }

  private void checkOutput() throws IOException {
    Path folder = output.toAbsolutePath().getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      throw new DataException(output + ": no such folder: " + folder);
    }
    // The finished index is renamed over the output, which would replace a device or an input.
    if (TextInput.isStandardInput(output)
        || (Files.exists(output) && !Files.isRegularFile(output))) {
      throw new UsageException("-o " + output + ": the index must go to a regular file");
    }
    for (Path input : inputs) {
      if (Files.exists(output) && Files.exists(input) && Files.isSameFile(input, output)) {
        throw new UsageException("-o " + output + ": the index would replace its own input");
      }
    }
  }
}
