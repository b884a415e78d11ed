package dev.gamut.spark;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row without a bad value.
 *
 * @param values the coordinates and then any weight; null where one is missing
 * @param colors none if a coordinate is missing, so that the row gives no point
 * @param wrapped whether 360 was taken from the longitude
 */
record ParsedRow(List<@Nullable Numeric> values, List<String> colors, boolean wrapped) {
  private static final Numeric ZERO = new Numeric.Whole(0);

  /** A missing weight adds nothing. */
  Numeric valueOrZero(int column) {
    Numeric value = values.get(column);
    return value == null ? ZERO : value;
  }
}
