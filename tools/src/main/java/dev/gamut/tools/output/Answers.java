package dev.gamut.tools.output;

import dev.gamut.Axis;
import dev.gamut.ColorIndex;
import dev.gamut.QueryCursor;
import dev.gamut.tools.value.DoubleText;
import dev.gamut.tools.value.IsoTime;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The counts and the points in a cursor's range, as rows of text. */
public final class Answers {
  private Answers() {}

  public static List<Column> countColumns(ColorIndex index) {
    return index.isWeighted()
        ? List.of(Column.text("color"), Column.bar("count"), Column.number("weight"))
        : List.of(Column.text("color"), Column.bar("count"));
  }

  public static void counts(QueryCursor cursor, int top, Consumer<List<String>> rows) {
    ColorIndex index = cursor.index();
    cursor.top(top);
    while (cursor.next()) {
      String color = index.colorName(cursor.colorId());
      String count = Long.toString(cursor.count());
      rows.accept(
          index.isWeighted()
              ? List.of(color, count, weight(index, cursor.weight()))
              : List.of(color, count));
    }
  }

  public static String weight(ColorIndex index, long stored) {
    return BigDecimal.valueOf(stored, index.weightScale()).toPlainString();
  }

  public static List<Column> pointColumns(ColorIndex index) {
    List<Column> columns = new ArrayList<>();
    index.axes().forEach(axis -> columns.add(Column.of(axis)));
    columns.add(Column.text("color"));
    if (index.isWeighted()) {
      columns.add(Column.number("weight"));
    }
    return columns;
  }

  public static void points(QueryCursor cursor, long limit, Consumer<List<String>> rows) {
    ColorIndex index = cursor.index();
    List<Supplier<String>> readers = new ArrayList<>();
    for (int axis = 0; axis < index.axes().size(); axis++) {
      readers.add(reader(cursor, axis, index.axes().get(axis)));
    }
    readers.add(cursor::colorName);
    if (index.isWeighted()) {
      readers.add(() -> weight(index, cursor.weight()));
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
