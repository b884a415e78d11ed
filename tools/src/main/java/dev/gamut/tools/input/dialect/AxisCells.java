package dev.gamut.tools.input.dialect;

import dev.gamut.tools.value.CellKind;
import java.util.regex.Pattern;

/** Tells the cells from which an axis could be read from the names, titles and units above them. */
public final class AxisCells {
  /** The start of a point, a pair of coordinates or a time of day. */
  private static final Pattern PART =
      Pattern.compile(
          "(?i)(SRID=\\d+;)?POINT[ ZM]*(\\(|EMPTY)"
              + "|[(\\[]?[-+]?\\d+\\.\\d+[,; ]+[-+]?\\d"
              + "|\\d\\d?:\\d\\d");

  private AxisCells() {}

  public static boolean isValue(String cell) {
    return CellKind.isValue(cell) || PART.matcher(cell).lookingAt();
  }

  public static boolean isText(String cell) {
    return !CellKind.isMissing(cell) && !isValue(cell);
  }
}
