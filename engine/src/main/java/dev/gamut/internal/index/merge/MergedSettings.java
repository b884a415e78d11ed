package dev.gamut.internal.index.merge;

import dev.gamut.internal.structure.AxisSpec;
import dev.gamut.internal.structure.Segment;
import dev.gamut.internal.structure.Settings;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The settings that hold the rows of all the inputs. Where any would do, they are the first's. */
final class MergedSettings {
  private MergedSettings() {}

  static Settings of(List<MergeInput> inputs) {
    Settings first = inputs.get(0).settings();
    Map<String, String> metadata = new TreeMap<>();
    int weightScale = 0;
    int segmentPoints = first.segmentPoints();
    for (MergeInput input : inputs) {
      if (!axisNames(input).equals(axisNames(inputs.get(0)))
          || input.settings().geo() != first.geo()) {
        throw mismatch(inputs.get(0), describeAxes(inputs.get(0)), input, describeAxes(input));
      }
      metadata.putAll(input.settings().metadata());
      weightScale = Math.max(weightScale, input.settings().weightScale());
      for (Segment segment : input.reader().segments()) {
        segmentPoints = Math.max(segmentPoints, segment.palette().pointCount());
      }
    }
    if (metadata.size() > Settings.MAX_METADATA) {
      throw new IllegalArgumentException(
          "an index holds at most "
              + Settings.MAX_METADATA
              + " metadata entries, and the inputs have "
              + metadata.size());
    }
    return new Settings(
        IntStream.range(0, first.axes().size()).mapToObj(axis -> widest(inputs, axis)).toList(),
        weightScale,
        first.structures(),
        first.seed(),
        segmentPoints,
        first.gridBytes(),
        first.orientation(),
        first.geo(),
        metadata);
  }

  private static List<String> axisNames(MergeInput input) {
    return input.settings().axes().stream().map(AxisSpec::name).toList();
  }

  private static String describeAxes(MergeInput input) {
    return (input.settings().geo() ? "the geo axes " : "the axes ")
        + String.join(", ", axisNames(input));
  }

  /** A file without rows may have had to guess its types, so they are never a cause to refuse. */
  private static AxisSpec widest(List<MergeInput> inputs, int axis) {
    MergeInput model =
        inputs.stream()
            .filter(input -> input.schema().pointCount() > 0)
            .findFirst()
            .orElse(inputs.get(0));
    AxisSpec widest = model.settings().axes().get(axis);
    for (MergeInput input : inputs) {
      AxisSpec other = input.settings().axes().get(axis);
      if (holdsTimes(other) == holdsTimes(widest)) {
        widest =
            other.holdsDoubles() || other.nanosPerTick() < widest.nanosPerTick() ? other : widest;
      } else if (input.schema().pointCount() > 0) {
        throw mismatch(model, describe(widest), input, describe(other));
      }
    }
    return widest;
  }

  private static boolean holdsTimes(AxisSpec axis) {
    return axis.nanosPerTick() != 0;
  }

  private static String describe(AxisSpec axis) {
    return (holdsTimes(axis) ? "times" : "numbers") + " on axis '" + axis.name() + "'";
  }

  private static IllegalArgumentException mismatch(
      MergeInput model, String expected, MergeInput input, String found) {
    return new IllegalArgumentException(
        input.source()
            + ": expected "
            + expected
            + " as in "
            + model.source()
            + ", found "
            + found);
  }
}
