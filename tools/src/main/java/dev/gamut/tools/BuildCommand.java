package dev.gamut.tools;

import dev.gamut.IndexBuilder;
import dev.gamut.tools.building.Destination;
import dev.gamut.tools.building.IndexFlags;
import dev.gamut.tools.building.InputFlags;
import dev.gamut.tools.building.RecordedFlags;
import dev.gamut.tools.building.TableBuild;
import dev.gamut.tools.input.AxisChoice;
import dev.gamut.tools.input.Sources;
import dev.gamut.tools.input.Table;
import dev.gamut.tools.input.bytes.TextInput;
import dev.gamut.tools.input.records.TableSample;
import dev.gamut.tools.message.DataException;
import dev.gamut.tools.message.Messages;
import dev.gamut.tools.message.UsageException;
import dev.gamut.tools.output.Console;
import dev.gamut.tools.starter.Starter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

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
  @Spec CommandSpec spec = CommandSpec.create();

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
    List<AxisChoice> specs =
        axes.stream().map(text -> AxisChoice.parse(text, this::isColumn)).toList();
    indexFlags.check(specs);
    Destination destination = new Destination(output, stagingDir);
    try {
      destination.check(inputs);
      Table table =
          new TableBuild(
                  specs,
                  color,
                  weight,
                  inputFlags.toOptions(indexFlags.geo),
                  indexFlags.segmentPoints,
                  destination.stagingFolder(),
                  output)
              .run(inputs, this::newBuilder, output, console);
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

  private IndexBuilder newBuilder(Table table) {
    IndexBuilder builder = indexFlags.newBuilder(table.axes());
    RecordedFlags.record(spec, builder);
    return builder;
  }

  private boolean isColumn(String name) {
    return sample().stream()
        .flatMap(table -> table.columns().stream())
        .anyMatch(column -> column.name().equals(name));
  }

  /** For a command that lacks its columns. */
  List<String> starterHelp(List<String> words) {
    if (inputs.isEmpty() || !(axes.isEmpty() || color.isEmpty())) {
      return List.of();
    }
    boolean hasOutput = !output.toString().isEmpty();
    Starter.Given given =
        new Starter.Given(
            words, inputs.get(0), hasOutput, axes, color.isEmpty() ? null : color, indexFlags.geo);
    return sample().map(table -> new Starter(table, given).lines()).orElse(List.of());
  }

  /** The start of the first input. A pipe is left unread, since it can be read only once. */
  private Optional<TableSample> sample() {
    Path input = inputs.get(0);
    if (TextInput.isStandardInput(input)
        || !(Files.isRegularFile(input) || Files.isDirectory(input))) {
      return Optional.empty();
    }
    try {
      return Optional.of(Sources.sample(input, inputFlags.toOptions(indexFlags.geo)));
    } catch (DataException | UsageException unreadable) {
      return Optional.empty(); // The build itself will say why.
    }
  }
}
