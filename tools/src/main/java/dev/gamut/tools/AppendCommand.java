package dev.gamut.tools;

import dev.gamut.Axis;
import dev.gamut.ColorIndex;
import dev.gamut.IndexBuilder;
import dev.gamut.Structure;
import dev.gamut.internal.index.admin.IndexAdmin;
import dev.gamut.internal.index.admin.IndexReport;
import dev.gamut.tools.building.Destination;
import dev.gamut.tools.building.InputFlags;
import dev.gamut.tools.building.RecordedFlags;
import dev.gamut.tools.building.TableBuild;
import dev.gamut.tools.input.AxisChoice;
import dev.gamut.tools.input.Table;
import dev.gamut.tools.message.DataException;
import dev.gamut.tools.message.Messages;
import dev.gamut.tools.message.UsageException;
import dev.gamut.tools.output.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "append",
    description = {
      "Add rows to an index.",
      "The flags that it was built with hold unless they are given again."
    },
    sortOptions = false,
    sortSynopsis = false,
    footer = {
      "",
      "Examples:",
      "  gamut append log.gamut today.csv",
      "  gamut append log.gamut today.jsonl --color user.name"
    })
final class AppendCommand implements Action {
  @Spec CommandSpec spec = CommandSpec.create();

  @Mixin IndexFile file = new IndexFile();

  @Parameters(
      index = "1..*",
      paramLabel = "INPUT",
      arity = "1..*",
      description = "Anything that 'gamut build' reads.")
  List<Path> inputs = new ArrayList<>();

  @Option(
      names = "--axes",
      paramLabel = "COL",
      split = ",",
      description = "The columns of the axes; NAME=5 takes an axis from column 5.")
  List<String> axes = new ArrayList<>();

  @Option(names = "--color", paramLabel = "COL", description = "The category.")
  @Nullable String color;

  @Option(names = "--weight", paramLabel = "COL", description = "Numbers to sum for each color.")
  @Nullable String weight;

  @Option(names = "--geo", description = "Refuses an index that was built without it.")
  boolean geo;

  @Option(
      names = "--staging-dir",
      paramLabel = "DIR",
      description = "Where the new rows wait (default: the index's folder).")
  @Nullable Path stagingDir;

  @Mixin InputFlags inputFlags = new InputFlags();

  @Override
  public void run(Console console) {
    try {
      Destination destination = new Destination(file.path, stagingDir);
      try (ColorIndex index = file.apply(ColorIndex::openLazily)) {
        destination.check(List.of());
        List<String> words = new ArrayList<>(RecordedFlags.missingFrom(spec, index));
        words.addAll(spec.commandLine().getParseResult().originalArgs().stream().skip(1).toList());
        Commands.parseAs(AppendCommand.class, words)
            .append(index, destination.stagingFolder(), console);
      }
    } catch (IOException e) {
      throw new DataException(file.toString(), e);
    }
  }

  private void append(ColorIndex index, Path stagingFolder, Console console) throws IOException {
    TableBuild build =
        new TableBuild(
            axesFor(index),
            colorColumn(),
            weightColumn(index),
            inputFlags.toOptions(index.isGeo()),
            null,
            stagingFolder,
            file.path);
    // Under this name, any build in the folder clears it away a day after a kill.
    Path added = Files.createTempFile(stagingFolder, ".gamut-", ".tmp");
    added.toFile().deleteOnExit();
    try {
      Table table = build.run(inputs, rows -> builderLike(index, rows), added, console);
      index.close();
      String source = inputs.size() == 1 ? inputs.get(0).toString() : "the new rows";
      String result =
          Merging.run(
              List.of(
                  new Merging.Input(file.path, file.toString()), new Merging.Input(added, source)),
              file.path,
              null,
              console);
      console.note("added " + Messages.count(table.rowCount(), "point") + " to " + result);
    } finally {
      Files.deleteIfExists(added);
    }
  }

  private String colorColumn() {
    if (color == null) {
      throw new UsageException(
          file + " does not record its columns; name the colors' with --color");
    }
    return color;
  }

  private @Nullable String weightColumn(ColorIndex index) {
    if (index.isWeighted() != (weight != null) && index.pointCount() > 0) {
      throw new UsageException(
          index.isWeighted()
              ? file + " has weights; name their column with --weight"
              : "--weight: " + file + " has no weights");
    }
    return weight;
  }

  private List<AxisChoice> axesFor(ColorIndex index) {
    List<String> names = index.axes().stream().map(Axis::name).toList();
    List<AxisChoice> choices =
        axes.isEmpty()
            ? names.stream().map(name -> new AxisChoice(name, name, null)).toList()
            : axes.stream().map(text -> AxisChoice.parse(text, names::contains)).toList();
    List<String> chosen = choices.stream().map(AxisChoice::name).toList();
    if (!chosen.equals(names)) {
      throw new UsageException(
          "--axes: %s has the axes %s, not %s; NAME=NUMBER takes an axis from a column of another name"
              .formatted(file, String.join(", ", names), String.join(", ", chosen)));
    }
    if (geo && !index.isGeo()) {
      throw new UsageException("--geo: " + file + " was built without it");
    }
    return IntStream.range(0, names.size())
        .mapToObj(axis -> typed(choices.get(axis), index, axis))
        .toList();
  }

  /** Times and doubles stay so, however few the new rows. Integers may yet turn to doubles. */
  private static AxisChoice typed(AxisChoice choice, ColorIndex index, int axis) {
    Axis.Type type = index.axes().get(axis).type();
    return choice.type() != null || type == Axis.Type.LONG
        ? choice
        : new AxisChoice(choice.name(), choice.column(), type);
  }

  /** With the same structures, the new segments need not be built twice. */
  private IndexBuilder builderLike(ColorIndex index, Table table) {
    IndexBuilder builder =
        ColorIndex.builder(table.axes().toArray(Axis[]::new)).maxBytes(Long.MAX_VALUE);
    for (Structure structure : Structure.values()) {
      if (index.structures().contains(structure)) {
        builder.with(structure);
      } else {
        builder.without(structure);
      }
    }
    IndexReport report = file.apply(IndexAdmin::inspect);
    builder.seed(report.seed()).gridBytes(report.gridBytes());
    if (!RecordedFlags.areIn(index)) {
      RecordedFlags.record(spec, builder);
    }
    return index.isGeo() ? builder.geo() : builder;
  }
}
