package dev.gamut.spark;

import dev.gamut.Axis;
import dev.gamut.ColorIndex;
import dev.gamut.Structure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** What the rows of an append have to agree with. */
record PriorIndex(
    List<Axis> axes,
    boolean geo,
    boolean weighted,
    int weightScale,
    Set<Structure> structures,
    boolean empty,
    boolean recordsFlags) {
  static PriorIndex read(Path file) throws IOException {
    try (ColorIndex index = ColorIndex.openLazily(file)) {
      return new PriorIndex(
          index.axes(),
          index.isGeo(),
          index.isWeighted(),
          index.weightScale(),
          index.structures(),
          index.pointCount() == 0,
          index.metadata().containsKey(WriteOptions.FLAGS_KEY));
    }
  }

  /** Refuses now what the merge would refuse only after all the work. */
  void check(WriteOptions options, RowParser parser) {
    List<String> names = axes.stream().map(Axis::name).toList();
    List<String> given = options.axes().stream().map(AxisOption::name).toList();
    if (!names.equals(given)) {
      throw refusal(options, "its axes are " + names + ", not " + given);
    }
    if (options.index().geo() && !geo) {
      throw refusal(options, "it is not a geo index");
    }
    if (weighted != (options.weight() != null)) {
      throw refusal(
          options,
          weighted ? "it has weights, so the option 'weight' is required" : "it has no weights");
    }
    for (int axis = 0; axis < axes.size() && !empty; axis++) {
      boolean times = axes.get(axis).timeUnit().isPresent();
      if (times != parser.axes().get(axis).holdsTimes()) {
        throw refusal(
            options,
            "its axis '%s' holds %s".formatted(names.get(axis), times ? "times" : "numbers"));
      }
    }
  }

  private static IllegalArgumentException refusal(WriteOptions options, String reason) {
    return new IllegalArgumentException("cannot append to " + options.path() + ": " + reason);
  }
}
