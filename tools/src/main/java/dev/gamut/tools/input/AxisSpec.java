package dev.gamut.tools.input;

import dev.gamut.Axis;
import dev.gamut.tools.value.Text;
import org.jspecify.annotations.Nullable;

/** One entry of {@code --axes}: a column and, if the user fixed it, the axis's type. */
public record AxisSpec(String column, Axis.@Nullable Type type) {
  /** Reads NAME or NAME:TYPE. A colon followed by anything but a type is part of the name. */
  public static AxisSpec parse(String text) {
    int colon = text.lastIndexOf(':');
    for (Axis.Type type : Axis.Type.values()) {
      if (colon >= 0 && type.name().equalsIgnoreCase(Text.trim(text.substring(colon + 1)))) {
        return new AxisSpec(Text.trim(text.substring(0, colon)), type);
      }
    }
    return new AxisSpec(Text.trim(text), null);
  }
}
