package dev.gamut.tools;

import dev.gamut.ColorIndex;
import dev.gamut.QueryCursor;
import dev.gamut.tools.output.Column;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Command;

@Command(
    name = "distinct",
    description = "Count the different colors in a range.",
    footer = {"", "Example:", "  gamut distinct cities.gamut --queries windows.txt --format json"})
final class DistinctCommand extends BucketedCommand {
  @Override
  List<Column> columns(ColorIndex index) {
    return List.of(Column.bar("distinct"));
  }

  @Override
  void answer(ColorIndex index, QueryCursor cursor, Consumer<List<String>> rows) {
    rows.accept(List.of(Integer.toString(cursor.distinct())));
  }
}
