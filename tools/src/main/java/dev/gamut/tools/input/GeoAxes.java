package dev.gamut.tools.input;

import dev.gamut.Axis;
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
  private static final int FULL_TURN = 360;

  /** Far more than the error of an estimate. */
  private static final double NEAR_DEGREES = 1e-9;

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

  /** Rejects the rows that are not on the globe, and moves longitudes from 0..360 to ±180. */
  static void fitToGlobe(
      ValueColumn latitude, ValueColumn longitude, BadRows badRows, Consumer<String> warnings) {
    NumberCells latitudes = latitude.numbers();
    NumberCells longitudes = longitude.numbers();
    boolean anyNegative = false;
    boolean anyPastHalfTurn = false;
    for (long row = 0; row < latitudes.size(); row++) {
      double degrees = longitudes.estimate(row);
      if (exceeds(latitudes, row, MAX_LATITUDE)) {
        badRows.drop(latitudes, row, "is not a latitude from -90 to 90 (" + ORDER + ")");
      } else if (exceeds(longitudes, row, degrees < 0 ? MAX_LONGITUDE : FULL_TURN)) {
        badRows.drop(longitudes, row, LONGITUDES);
      } else if (!badRows.isDropped(row)) {
        anyNegative |= degrees < 0;
        anyPastHalfTurn |= exceeds(longitudes, row, MAX_LONGITUDE);
      }
    }
    long westernCount = 0;
    for (long row = 0; anyPastHalfTurn && row < longitudes.size(); row++) {
      if (!exceeds(longitudes, row, MAX_LONGITUDE) || badRows.isDropped(row)) {
        continue;
      }
      if (anyNegative) {
        badRows.drop(longitudes, row, LONGITUDES);
      } else {
        // On the decimals, since 359.9 - 360 in doubles is not the double of -0.1.
        longitudes.set(row, longitudes.get(row).subtract(BigDecimal.valueOf(FULL_TURN)));
        westernCount++;
      }
    }
    if (westernCount > 0) {
      warnings.accept(
          "column %s: longitudes run from 0 to 360, so 360 was taken from %s above 180"
              .formatted(longitude.name(), Messages.count(westernCount, "value")));
    }
  }

  /** A value that rounds to the limit is within it. Only one near the limit needs rounding. */
  private static boolean exceeds(NumberCells cells, long row, int limit) {
    double size = Math.abs(cells.estimate(row));
    return Math.abs(size - limit) < NEAR_DEGREES
        ? Math.abs(cells.get(row).doubleValue()) > limit
        : size > limit;
  }

  /** Warns if the axes' names say that they are swapped. */
  public static void check(Table table, Consumer<String> warnings) {
    // Swapped, the places of Europe and Africa are all still on the globe.
    String first = table.axes().get(0).name();
    String second = table.axes().get(1).name();
    if (first.matches("(?i).*(lon|lng|long|longitude)") && second.matches("(?i).*(lat|latitude)")) {
      warnings.accept(
          "read %s as latitude and %s as longitude; %s".formatted(first, second, ORDER));
    }
  }
}
