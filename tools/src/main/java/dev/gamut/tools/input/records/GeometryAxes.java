package dev.gamut.tools.input.records;

import dev.gamut.tools.message.Messages;
import dev.gamut.tools.message.UsageException;
import dev.gamut.tools.value.Numbers;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;

/**
 * Under {@code --geo}, the first two axes of GeoJSON come from the geometry, so their names are
 * free. This class stops a name that says something else.
 */
final class GeometryAxes {
  /** About ten metres, which allows for a property that was rounded. */
  private static final double SAME_PLACE_DEGREES = 1e-4;

  private static final List<String> MEANINGS = List.of("latitude", "longitude");

  private final String file;
  private final List<String> wanted;
  private final Consumer<String> warnings;
  private boolean hasWarned;

  GeometryAxes(String file, List<String> wanted, Consumer<String> warnings) {
    this.file = file;
    this.wanted = wanted;
    this.warnings = warnings;
  }

  void checkName(int axis) {
    if (isNamedFor(wanted.get(axis), 1 - axis)) {
      throw new UsageException(
          "%s: --geo takes latitude first, so the axis %s would hold the geometry's %s; write --axes lat,lon"
              .formatted(file, Messages.quote(wanted.get(axis)), MEANINGS.get(axis)));
    }
  }

  /** Many files repeat the point in their properties, which is no cause for a word. */
  void compare(int axis, String coordinate, String property, InputRows rows) {
    if (property.isEmpty() || property.equals(coordinate) || areClose(coordinate, property)) {
      return;
    }
    String name = wanted.get(axis);
    if (!isNamedFor(name, axis)) {
      throw new UsageException(
          "%sthis is a property, but --geo takes the first two axes from the geometry; put lat,lon before it in --axes, or write both coordinates as properties.NAME"
              .formatted(rows.place(axis)));
    }
    if (!hasWarned) {
      hasWarned = true;
      warnings.accept(
          "%sread from the geometry, though the property of that name differs; to read properties, write both coordinates as properties.NAME"
              .formatted(rows.place(axis)));
    }
  }

  private static boolean isNamedFor(String name, int axis) {
    return axis == 0
        ? DegreeNames.isLatitude(name) || name.matches("(?i)(geometry\\.)?y")
        : DegreeNames.isLongitude(name) || name.matches("(?i)(geometry\\.)?x");
  }

  private static boolean areClose(String coordinate, String property) {
    BigDecimal one = Numbers.parsePlain(coordinate);
    BigDecimal other = Numbers.parsePlain(property);
    return one != null
        && other != null
        && Math.abs(one.doubleValue() - other.doubleValue()) <= SAME_PLACE_DEGREES;
  }
}
