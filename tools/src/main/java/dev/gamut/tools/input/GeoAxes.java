package dev.gamut.tools.input;

import dev.gamut.Axis;
import dev.gamut.tools.message.DataException;
import dev.gamut.tools.message.Messages;
import dev.gamut.tools.message.UsageException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** What {@code --geo} asks of the first two axes: latitude, then longitude, in degrees. */
public final class GeoAxes {
  private static final String ORDER = "--geo takes latitude first, so are the axes swapped?";
  private static final String LONGITUDES =
      "is not a longitude from -180 to 180, or to 360 in a column with no negative value";
  private static final int MAX_LATITUDE = 90;
  private static final int MAX_LONGITUDE = 180;
  private static final BigDecimal HALF_TURN = BigDecimal.valueOf(MAX_LONGITUDE);
  private static final BigDecimal FULL_TURN = BigDecimal.valueOf(360);

  private GeoAxes() {}

  /** The axes, with doubles for the first two unless the user fixed their type. */
  public static List<AxisChoice> typed(List<AxisChoice> specs) {
    List<AxisChoice> typed = new ArrayList<>(specs);
    for (int axis = 0; axis < 2; axis++) {
      AxisChoice spec = specs.get(axis);
      if (spec.type() == Axis.Type.TIMESTAMP) {
        throw new UsageException("--geo: axis " + spec.name() + " must hold degrees, not times");
      }
      if (spec.type() == null) {
        typed.set(axis, new AxisChoice(spec.name(), spec.column(), Axis.Type.DOUBLE));
      }
    }
    return typed;
  }

  /**
   * Moves longitudes from 0..360 to ±180. It works on the decimals, since 359.9 - 360 in doubles is
   * not the double of -0.1.
   */
  static void wrapLongitudes(ValueColumn column, Consumer<String> warnings) {
    NumberCells cells = column.numbers();
    long westernCount = 0;
    for (long row = 0; row < cells.size(); row++) {
      BigDecimal degrees = cells.get(row);
      if (degrees.signum() < 0) {
        return;
      }
      if (exceeds(degrees, FULL_TURN)) {
        throw new DataException(cells.describe(row) + " " + LONGITUDES);
      }
      westernCount += exceeds(degrees, HALF_TURN) ? 1 : 0;
    }
    if (westernCount == 0) {
      return;
    }
    for (long row = 0; row < cells.size(); row++) {
      BigDecimal degrees = cells.get(row);
      if (exceeds(degrees, HALF_TURN)) {
        cells.set(row, degrees.subtract(FULL_TURN));
      }
    }
    warnings.accept(
        "column %s: longitudes run from 0 to 360, so 360 was taken from %s above 180"
            .formatted(column.name(), Messages.count(westernCount, "value")));
  }

  /** A value that rounds to the limit is within it. The cheaper comparison comes first. */
  private static boolean exceeds(BigDecimal degrees, BigDecimal limit) {
    return degrees.compareTo(limit) > 0 && degrees.doubleValue() > limit.doubleValue();
  }

  /** Refuses the first row that is not on the globe. */
  public static void check(Table table, Consumer<String> warnings) {
    for (long row = 0; row < table.rowCount(); row++) {
      checkDegrees(
          table.coordinates().get(0),
          row,
          MAX_LATITUDE,
          "is not a latitude from -90 to 90; " + ORDER);
      checkDegrees(table.coordinates().get(1), row, MAX_LONGITUDE, LONGITUDES);
    }
    // Swapped, the places of Europe and Africa are all still on the globe.
    String first = table.axes().get(0).name();
    String second = table.axes().get(1).name();
    if (first.matches("(?i).*(lon|lng|long|longitude)") && second.matches("(?i).*(lat|latitude)")) {
      warnings.accept(
          "read %s as latitude and %s as longitude; %s".formatted(first, second, ORDER));
    }
  }

  private static void checkDegrees(AxisValues axis, long row, int limit, String complaint) {
    double degrees = axis.approximate(row);
    if (Math.abs(degrees) > limit) {
      String value = Double.toString(degrees).replaceFirst("\\.0$", "");
      throw new DataException(axis.place().apply(row) + Messages.quote(value) + " " + complaint);
    }
  }
}
