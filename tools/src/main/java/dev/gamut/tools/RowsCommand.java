package dev.gamut.tools;

import dev.gamut.Axis;
import dev.gamut.ColorIndex;
import dev.gamut.QueryCursor;
import dev.gamut.tools.message.UsageException;
import dev.gamut.tools.output.Column;
import dev.gamut.tools.output.Console;
import dev.gamut.tools.output.Export;
import dev.gamut.tools.output.RowWriter;
import dev.gamut.tools.value.DoubleText;
import dev.gamut.tools.value.IsoTime;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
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
    List<Column> columns = new ArrayList<>();
    index.axes().forEach(axis -> columns.add(Column.of(axis)));
    columns.add(Column.text("color"));
    if (index.isWeighted()) {
      columns.add(Column.number("weight"));
    }
    return columns;
  }

  @Override
  RowWriter open(Console console, List<Column> columns) {
    return new Export(format, console, columns, raw);
  }

  @Override
  void answer(ColorIndex index, QueryCursor cursor, Consumer<List<String>> rows) {
    List<Supplier<String>> readers = new ArrayList<>();
    for (int axis = 0; axis < index.axes().size(); axis++) {
      readers.add(reader(cursor, axis, index.axes().get(axis)));
    }
    readers.add(cursor::colorName);
    if (index.isWeighted()) {
      readers.add(() -> BigDecimal.valueOf(cursor.weight(), index.weightScale()).toPlainString());
    }
    cursor.points();
    for (long count = 0; count < limit && cursor.next(); count++) {
      List<String> cells = new ArrayList<>(readers.size());
      for (Supplier<String> reader : readers) {
        cells.add(reader.get());
      }
      rows.accept(cells);
    }
  }

  private static Supplier<String> reader(QueryCursor cursor, int number, Axis axis) {
    return switch (axis.type()) {
      case LONG -> () -> Long.toString(cursor.longValue(number));
      case DOUBLE -> () -> DoubleText.of(cursor.doubleValue(number));
      case TIMESTAMP -> {
        TimeUnit unit = axis.timeUnit().orElseThrow();
        yield () -> IsoTime.of(cursor.longValue(number), unit);
      }
    };
  }
}
