package dev.gamut.tools.input;

import dev.gamut.Axis;
import dev.gamut.IndexBuilder;
import dev.gamut.tools.message.DataException;
import java.util.List;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The complete rows of the input, typed and ready to be indexed.
 *
 * @param rowCount the rows that are indexed, where one with several colors counts for each
 * @param dropped the stored rows that are not among them
 * @param colorPlace gives the start of a message about a row's color
 * @param skipped words the rows that were left out, if any were
 */
public record Table(
    long rowCount,
    int colorCount,
    RowSet dropped,
    List<AxisValues> coordinates,
    ColorColumn colors,
    LongFunction<String> colorPlace,
    @Nullable Weights weights,
    @Nullable String skipped) {
  public List<Axis> axes() {
    return coordinates.stream().map(AxisValues::axis).toList();
  }

  /** Adds every row to a builder that was made with {@link #axes}. */
  public void addTo(IndexBuilder builder) {
    if (skipped != null) {
      builder.metadata(SkippedRows.METADATA_KEY, skipped);
    }
    if (weights != null) {
      builder.weightScale(weights.scale());
    }
    for (long row = 0; row < colors.size(); row++) {
      if (dropped.contains(row)) {
        continue;
      }
      for (int axis = 0; axis < coordinates.size(); axis++) {
        coordinates.get(axis).set(builder, axis, row);
      }
      add(builder, row);
    }
  }

  private void add(IndexBuilder builder, long row) {
    try {
      if (weights == null) {
        builder.add(colors.get(row));
      } else {
        builder.add(colors.get(row), weights.values().get(row));
      }
    } catch (IllegalArgumentException refusal) {
      throw weights != null && refusal.getCause() instanceof ArithmeticException
          ? weights.overflow(row)
          : new DataException(colorPlace.apply(row) + refusal.getMessage());
    }
  }
}
