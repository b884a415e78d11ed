package dev.gamut.tools;

import dev.gamut.QueryCursor;
import dev.gamut.tools.building.Destination;
import dev.gamut.tools.message.DataException;
import dev.gamut.tools.output.Console;
import dev.gamut.tools.range.Condition;
import dev.gamut.tools.range.RangeWarnings;
import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "merge",
    description = "Join indexes into one, or keep only the rows in a range.",
    sortOptions = false,
    sortSynopsis = false,
    footer = {
      "",
      "Examples:",
      "  gamut merge january.gamut february.gamut -o winter.gamut",
      "  gamut merge log.gamut -o log.gamut --where time=2024-06-01.."
    })
final class MergeCommand implements Action {
  @Parameters(paramLabel = "FILE", arity = "1..*", description = "Indexes with the same axes.")
  List<Path> inputs = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      required = true,
      description = "The index to write. It may be one of the inputs.")
  Path output = Path.of("");

  @Mixin RangeOptions range = new RangeOptions();

  @Override
  public void run(Console console) {
    try {
      new Destination(output, null).check(List.of());
    } catch (IOException e) {
      throw new DataException(output.toString(), e);
    }
    List<Merging.Input> named =
        inputs.stream().map(path -> new Merging.Input(path, path.toString())).toList();
    console.note(
        "wrote "
            + Merging.run(
                named,
                output,
                range.isEmpty() ? null : cursor -> narrow(cursor, console),
                console));
  }

  private void narrow(QueryCursor cursor, Console console) {
    RangeWarnings warnings = new RangeWarnings(cursor.index(), console::warn);
    for (Condition typed : range.conditions(cursor.index(), range.zone(ZoneOffset.UTC))) {
      Condition condition = range.shortEdges ? typed.withShortEdges() : typed;
      condition.applyTo(cursor);
      condition.warn(warnings);
    }
  }
}
