package dev.gamut.tools.input;

import dev.gamut.Axis;
import dev.gamut.tools.message.DataException;
import dev.gamut.tools.message.Messages;
import dev.gamut.tools.message.UsageException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** What {@code --geo} asks of the first two axes: latitude, then longitude, in degrees. */
public final class GeoAxes {
  private static final String ORDER = "--geo takes latitude first, so are the axes swapped?";

  private GeoAxes() {}

  /** The axes, with doubles for the first two unless the user fixed their type. */
  public static List<AxisSpec> typed(List<AxisSpec> specs) {
    List<AxisSpec> typed = new ArrayList<>(specs);
    for (int axis = 0; axis < 2; axis++) {
      AxisSpec spec = specs.get(axis);
      if (spec.type() == Axis.Type.TIMESTAMP) {
        throw new UsageException("--geo: axis " + spec.name() + " must hold degrees, not times");
      }
      if (spec.type() == null) {
        typed.set(axis, new AxisSpec(spec.name(), spec.column(), Axis.Type.DOUBLE));
      }
    }
    return typed;
  }

  /** Refuses the first row that is not on the globe. */
  public static void check(Table table, Consumer<String> warnings) {
    for (long row = 0; row < table.rowCount(); row++) {
      checkDegrees(table, row, 0, 90, "is not a latitude from -90 to 90; " + ORDER);
      checkDegrees(table, row, 1, 180, "is not a longitude from -180 to 180");
    }
    // Swapped, the places of Europe and Africa are all still on the globe.
    String first = table.axes().get(0).name();
    String second = table.axes().get(1).name();
    if (first.matches("(?i).*(lon|lng|long|longitude)") && second.matches("(?i).*(lat|latitude)")) {
      warnings.accept(
          "read %s as latitude and %s as longitude; %s".formatted(first, second, ORDER));
    }
  }

  private static void checkDegrees(Table table, long row, int axis, int limit, String complaint) {
    double degrees = table.values(axis).approximate(row);
    if (Math.abs(degrees) > limit) {
      String value = Double.toString(degrees).replaceFirst("\\.0$", "");
      throw new DataException(table.place(row, axis) + Messages.quote(value) + " " + complaint);
    }
  }
}
