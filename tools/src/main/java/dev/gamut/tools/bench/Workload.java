package dev.gamut.tools.bench;

import dev.gamut.ColorIndex;
import dev.gamut.Structure;
import dev.gamut.internal.index.admin.PointSample;
import dev.gamut.tools.range.Condition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Ranges of one kind and size.
 *
 * @param counts whether the query is a histogram, rather than the colors alone
 */
public record Workload(boolean counts, String kind, Window window, List<Condition> ranges) {
  /** The points to sample, so that a small window still spans several. */
  public static final int SAMPLE_POINTS = 1 << 16;

  /** Enough that a range's memory has mostly left the nearest caches when its turn comes again. */
  private static final int RANGES = 1024;

  private static final Set<Window> ALL = EnumSet.allOf(Window.class);
  private static final Set<Window> ROUND = EnumSet.range(Window.SMALL, Window.WIDE);

  /** Counts in boxes on all axes, and then whatever else the index's structures are made for. */
  public static List<Workload> suiting(ColorIndex index, PointSample sample) {
    int axisCount = index.axes().size();
    Boxes boxes = new Boxes(sample, index.axes());
    List<Workload> workloads =
        new ArrayList<>(
            of(true, "box", axisCount > 1 ? ALL : ROUND, window -> boxes.box(window, axisCount)));
    if (axisCount > 2 && hasAny(index, Structure.GRID, Structure.CUBE, Structure.CAPPED)) {
      workloads.addAll(of(true, "rectangle", ALL, window -> boxes.box(window, 2)));
    }
    if (hasAny(index, Structure.BOX)) {
      workloads.addAll(of(false, "box", ALL, window -> boxes.box(window, axisCount)));
    }
    if (hasAny(index, Structure.DOMINANCE_ORDERED, Structure.DOMINANCE_SAMPLED)) {
      workloads.addAll(of(false, "orthant", ROUND, boxes::orthant));
    }
    if (hasAny(index, Structure.HALFSPACE_ORDERED, Structure.HALFSPACE_SAMPLED)) {
      FittedShapes shapes = new FittedShapes(sample, axisCount, index.isGeo());
      if (index.isGeo()) {
        workloads.addAll(of(false, "near", ROUND, shapes::near));
      } else if (axisCount == 2) {
        workloads.addAll(of(false, "circle", ROUND, shapes::circle));
      } else {
        workloads.addAll(of(false, "halfspace", ROUND, shapes::halfspace));
      }
    }
    return workloads;
  }

  private static boolean hasAny(ColorIndex index, Structure... structures) {
    return !Collections.disjoint(index.structures(), List.of(structures));
  }

  private static List<Workload> of(
      boolean counts, String kind, Set<Window> windows, Function<Window, Condition> place) {
    List<Workload> workloads = new ArrayList<>();
    for (Window window : windows) {
      List<Condition> ranges = Stream.generate(() -> place.apply(window)).limit(RANGES).toList();
      workloads.add(new Workload(counts, kind, window, ranges));
    }
    return workloads;
  }
}
