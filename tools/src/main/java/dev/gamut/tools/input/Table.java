package dev.gamut.tools.input;

import dev.gamut.Axis;
import dev.gamut.IndexBuilder;
import dev.gamut.tools.message.DataException;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The complete rows of the input, typed and ready to be indexed. */
public final class Table {
  private final int rowCount;
  private final List<AxisValues> axes;
  private final ColorColumn colors;
  private final @Nullable Weights weights;
  private final RowPlaces places;
  private final IntFunction<String> weightPlace;

  Table(
      int rowCount,
      List<AxisValues> axes,
      ColorColumn colors,
      @Nullable Weights weights,
      RowPlaces places,
      IntFunction<String> weightPlace) {
    this.rowCount = rowCount;
    this.axes = axes;
    this.colors = colors;
    this.weights = weights;
    this.places = places;
    this.weightPlace = weightPlace;
  }

  public int rowCount() {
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
  String place(int row, int axis) {
    return places.of(row, axes.get(axis).axis().name());
  }

  /** Adds every row to a builder that was made with {@link #axes}. */
  public void addTo(IndexBuilder builder) {
    if (weights != null) {
      builder.weightScale(weights.scale());
    }
    for (int row = 0; row < rowCount; row++) {
      for (int axis = 0; axis < axes.size(); axis++) {
        axes.get(axis).set(builder, axis, row);
      }
      if (weights == null) {
        builder.add(colors.get(row));
      } else {
        addWeighted(builder, row, weights);
      }
    }
  }

  private void addWeighted(IndexBuilder builder, int row, Weights weights) {
    try {
      builder.add(colors.get(row), weights.get(row));
    } catch (IllegalArgumentException overflow) {
      throw new DataException(
          weightPlace.apply(row)
              + "from this row on, sums of weights could overflow 64 bits"
              + Weights.scaleAdvice(weights.scale()));
    }
  }
}
