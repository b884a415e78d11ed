package dev.gamut.tools.input;

import dev.gamut.Axis;
import dev.gamut.IndexBuilder;
import dev.gamut.tools.message.DataException;
import java.util.List;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** The complete rows of the input, typed and ready to be indexed. */
public final class Table {
  private final long rowCount;
  private final List<AxisValues> axes;
  private final ColorColumn colors;
  private final @Nullable Weights weights;
  private final RowPlaces places;
  private final LongFunction<String> colorPlace;
  private final LongFunction<String> weightPlace;
  private final @Nullable String skipped;

  Table(
      long rowCount,
      List<AxisValues> axes,
      ColorColumn colors,
      @Nullable Weights weights,
      RowPlaces places,
      LongFunction<String> colorPlace,
      LongFunction<String> weightPlace,
      @Nullable String skipped) {
    this.rowCount = rowCount;
    this.axes = axes;
    this.colors = colors;
    this.weights = weights;
    this.places = places;
    this.colorPlace = colorPlace;
    this.weightPlace = weightPlace;
    this.skipped = skipped;
  }

  public long rowCount() {
    return rowCount;
  }

  public int colorCount() {
    return colors.colorCount();
  }

  public List<Axis> axes() {
    return axes.stream().map(AxisValues::axis).toList();
  }

  AxisValues values(int axis) {
    return axes.get(axis);
  }

  /** The start of a message about one coordinate. */
  String place(long row, int axis) {
    return places.of(row, axes.get(axis).axis().name());
  }

  /** Adds every row to a builder that was made with {@link #axes}. */
  public void addTo(IndexBuilder builder) {
    if (skipped != null) {
      builder.metadata(SkippedRows.METADATA_KEY, skipped);
    }
    if (weights != null) {
      builder.weightScale(weights.scale());
    }
    for (long row = 0; row < rowCount; row++) {
      for (int axis = 0; axis < axes.size(); axis++) {
        axes.get(axis).set(builder, axis, row);
      }
      add(builder, row);
    }
  }

  private void add(IndexBuilder builder, long row) {
    try {
      if (weights == null) {
        builder.add(colors.get(row));
      } else {
        builder.add(colors.get(row), weights.get(row));
      }
    } catch (IllegalArgumentException refusal) {
      if (weights == null || !(refusal.getCause() instanceof ArithmeticException)) {
        throw new DataException(colorPlace.apply(row) + refusal.getMessage());
      }
      throw new DataException(
          weightPlace.apply(row)
              + "from this row on, sums of weights could overflow 64 bits"
              + Weights.scaleAdvice(weights.scale()));
    }
  }
}
