package dev.gamut.spark;

import dev.gamut.Axis;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One entry of the option {@code axes}.
 *
 * @param type null unless the user fixed it
 */
record AxisOption(String name, String column, Axis.@Nullable Type type) {
  private static final Pattern NAMED_FIELD =
      Pattern.compile("([\\p{L}_][\\p{L}\\w]*)\\s*=\\s*([^\\d=.+-][^=]*?\\.[^=]+)");

  /** Reads COLUMN or NAME=A.B, then an optional :TYPE. Any other colon is part of the name. */
  static AxisOption parse(String text) {
    int colon = text.lastIndexOf(':');
    for (Axis.Type type : Axis.Type.values()) {
      if (colon >= 0 && type.name().equalsIgnoreCase(text.substring(colon + 1).strip())) {
        return of(text.substring(0, colon).strip(), type);
      }
    }
    return of(text.strip(), null);
  }

  private static AxisOption of(String column, Axis.@Nullable Type type) {
    Matcher named = NAMED_FIELD.matcher(column);
    return named.matches()
        ? new AxisOption(named.group(1), named.group(2), type)
        : new AxisOption(column, column, type);
  }

  @Override
  public String toString() {
    return (name.equals(column) ? name : name + "=" + column)
        + (type == null ? "" : ":" + type.name().toLowerCase(Locale.ROOT));
  }
}
