package dev.gamut.tools;

import dev.gamut.ColorIndex;
import dev.gamut.QueryCursor;
import dev.gamut.tools.message.UsageException;
import dev.gamut.tools.output.Answers;
import dev.gamut.tools.output.Column;
import dev.gamut.tools.output.Console;
import dev.gamut.tools.output.Export;
import dev.gamut.tools.output.RowWriter;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "rows",
    description = "List the points in a range, in any order.",
    footer = {
      "",
      "Example:",
      "  gamut rows cities.gamut --near 47.56,7.59,50000 --limit 10",
      "  gamut rows cities.gamut --format csv --raw > cities.csv"
    })
final class RowsCommand extends QueryCommand {
  @Option(names = "--limit", paramLabel = "N", description = "At most N rows for each range.")
  long limit = Long.MAX_VALUE;

  @Override
  public void run(Console console) {
    if (limit < 0) {
      throw new UsageException("--limit " + limit + ": expected 0 or more");
    }
    super.run(console);
  }

  @Override
  List<Column> columns(ColorIndex index) {
    return Answers.pointColumns(index);
  }

  @Override
  RowWriter open(Console console, List<Column> columns) {
    return new Export(format, console, columns, raw);
  }

  @Override
  void answer(ColorIndex index, QueryCursor cursor, Consumer<List<String>> rows) {
    Answers.points(cursor, limit, rows);
  }
}
