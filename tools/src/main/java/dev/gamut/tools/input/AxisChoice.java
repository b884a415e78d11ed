package dev.gamut.tools.input;

import dev.gamut.Axis;
import dev.gamut.tools.value.TypedText;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One entry of {@code --axes}.
 *
 * @param name what the index calls the axis
 * @param column the name or number of its column in the input
 * @param type null unless the user fixed it
 */
public record AxisChoice(String name, String column, Axis.@Nullable Type type) {
  private static final Pattern NAMED_NUMBER = Pattern.compile("([^=]+)=\\s*(\\d+)");

  /** Narrow, so that a column such as p=0.05 or mass (z=0.1) keeps its name. */
  private static final Pattern NAMED_COMPOUND =
      Pattern.compile(
          "([\\p{L}_][\\p{L}\\w]*)\\s*=\\s*([^\\d=.+-][^=]*?[.+][^=]+|[1-9]\\d*(?:\\.(?:[123]|\\p{L}+)|\\+\\d+))");

  /**
   * Reads COLUMN, NAME=NUMBER, NAME=A.B or NAME=A+B, then an optional :TYPE. A colon followed by
   * anything but a type is part of the name, as is an equals sign in what {@code isColumn} knows as
   * a whole.
   */
  public static AxisChoice parse(String text, Predicate<String> isColumn) {
    int colon = text.lastIndexOf(':');
    for (Axis.Type type : Axis.Type.values()) {
      if (colon >= 0 && type.name().equalsIgnoreCase(TypedText.trim(text.substring(colon + 1)))) {
        return of(TypedText.trim(text.substring(0, colon)), type, isColumn);
      }
    }
    return of(TypedText.trim(text), null, isColumn);
  }

  private static AxisChoice of(
      String column, Axis.@Nullable Type type, Predicate<String> isColumn) {
    Matcher named = NAMED_NUMBER.matcher(column);
    return named.matches() || (named.usePattern(NAMED_COMPOUND).matches() && !isColumn.test(column))
        ? new AxisChoice(TypedText.trim(named.group(1)), named.group(2), type)
        : new AxisChoice(column, column, type);
  }

  /** The entry as it is typed, without its type. */
  String untyped() {
    return name.equals(column) ? name : name + "=" + column;
  }
}
