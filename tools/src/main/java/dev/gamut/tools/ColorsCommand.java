package dev.gamut.tools;

import dev.gamut.ColorIndex;
import dev.gamut.QueryCursor;
import dev.gamut.tools.output.Column;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;

@Command(
    name = "colors",
    description = "List the colors in a range, by name.",
    footer = {
      "",
      "Example:",
      "  gamut colors cities.gamut --where lat=60.. --format csv",
      "  gamut colors cities.gamut --polygon 'POLYGON((5 45, 11 45, 8 49, 5 45))'"
    })
final class ColorsCommand extends QueryCommand {
  @Override
  List<Column> columns(ColorIndex index) {
    return List.of(Column.text("color"));
  }

  @Override
  void answer(ColorIndex index, QueryCursor cursor, Consumer<List<String>> rows) {
    IntStream.Builder ids = IntStream.builder();
    cursor.colors();
    while (cursor.next()) {
      ids.add(cursor.colorId());
    }
    // Ids run in name order.
    ids.build().sorted().forEachOrdered(id -> rows.accept(List.of(index.colorName(id))));
  }
}
