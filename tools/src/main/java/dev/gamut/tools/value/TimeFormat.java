package dev.gamut.tools.value;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A spelling of times that the user has named. */
public sealed interface TimeFormat permits EpochUnit, TimePattern {
  /**
   * The format that a value of the flag names.
   *
   * @throws IllegalArgumentException with the reason, as a clause that follows the quoted name
   */
  static TimeFormat named(String name) {
    for (EpochUnit unit : EpochUnit.values()) {
      if (unit.toString().equalsIgnoreCase(name)) {
        return unit;
      }
    }
    return new TimePattern(name);
  }

  /** Whether the text is laid out this way, be it a time or not, as 31/02/2024 is not. */
  boolean hasShape(String text);

  /** The time that the text spells this way, or null. */
  @Nullable Instant parse(String text);
}
