package dev.gamut.tools;

import dev.gamut.ColorIndex;
import dev.gamut.QueryCursor;
import dev.gamut.tools.message.UsageException;
import dev.gamut.tools.output.Answers;
import dev.gamut.tools.output.Column;
import dev.gamut.tools.output.Console;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "count",
    description = "Count the points of each color in a range, most frequent first.",
    footer = {
      "",
      "Example:",
      "  gamut count cities.gamut --where lat=45..48 --where lon=5..11 --top 5",
      "  gamut count cities.gamut --near 47.56,7.59,50000",
      "  gamut count flights.gamut --by date=1mo --top 3"
    })
final class CountCommand extends BucketedCommand {
  @Option(names = "--top", paramLabel = "N", description = "Only the first N rows.")
  int top = Integer.MAX_VALUE;

  @Override
  public void run(Console console) {
    if (top < 0) {
      throw new UsageException("--top " + top + ": expected 0 or more");
    }
    super.run(console);
  }

  @Override
  List<Column> columns(ColorIndex index) {
    return Answers.countColumns(index);
  }

  @Override
  void answer(ColorIndex index, QueryCursor cursor, Consumer<List<String>> rows) {
    Answers.counts(cursor, top, rows);
  }
}
