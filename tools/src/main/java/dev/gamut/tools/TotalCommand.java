package dev.gamut.tools;

import dev.gamut.ColorIndex;
import dev.gamut.QueryCursor;
import dev.gamut.tools.output.Column;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Command;

@Command(
    name = "total",
    description = "Count all the points in a range.",
    footer = {
      "",
      "Example:",
      "  gamut total cities.gamut --where lat=45..48 --only CH",
      "  gamut total flights.gamut --by date=1w --zone America/Chicago"
    })
final class TotalCommand extends BucketedCommand {
  @Override
  List<Column> columns(ColorIndex index) {
    return index.isWeighted()
        ? List.of(Column.bar("count"), Column.number("weight"))
        : List.of(Column.bar("count"));
  }

  @Override
  void answer(ColorIndex index, QueryCursor cursor, Consumer<List<String>> rows) {
    String count = Long.toString(cursor.total());
    rows.accept(
        index.isWeighted()
            ? List.of(count, weight(cursor, index.weightScale()).toPlainString())
            : List.of(count));
  }

  private static BigDecimal weight(QueryCursor cursor, int scale) {
    try {
      return BigDecimal.valueOf(cursor.totalWeight(), scale);
    } catch (ArithmeticException pastALong) {
      // Each color's own sum does fit.
      BigDecimal sum = BigDecimal.ZERO;
      cursor.histogram();
      while (cursor.next()) {
        sum = sum.add(BigDecimal.valueOf(cursor.weight(), scale));
      }
      return sum;
    }
  }
}
