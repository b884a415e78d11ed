package dev.gamut.tools.range;

import dev.gamut.Axis;
import dev.gamut.tools.message.Messages;
import dev.gamut.tools.message.UsageException;
import dev.gamut.tools.value.TypedText;
import java.util.List;

/** Finds the axis that a flag names. */
public final class AxisNames {
  private AxisNames() {}

  /** Its number, or a {@link UsageException}. */
  public static int find(String name, List<Axis> axes) {
    List<String> names = axes.stream().map(Axis::name).toList();
    int[] found = TypedText.find(name, names);
    if (found.length != 1) {
      throw new UsageException(
          "no axis %s; the index has: %s%s"
              .formatted(
                  Messages.quote(name), String.join(", ", names), Messages.suggest(name, names)));
    }
    return found[0];
  }
}
