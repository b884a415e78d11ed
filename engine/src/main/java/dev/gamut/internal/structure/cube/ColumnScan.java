package dev.gamut.internal.structure.cube;

import dev.gamut.internal.query.Counters;
import dev.gamut.internal.storage.Prefetcher;
import dev.gamut.internal.wordram.Steps;
import java.util.Arrays;

/**
 * Counts boxes of units from {@link Columns}. It takes the columns in batches: first all their
 * starts are fetched, then all their points. Not thread-safe.
 */
final class ColumnScan {
  private static final int BATCH = 48;

  /** Some cells of one column, and the units wanted on each axis; on the last, in the end cells. */
  private static final class Run {
    int axis;
    int sign;
    int firstCell;
    int lastCell;
    int firstFrom;
    int firstTo;
    int secondFrom;
    int secondTo;
    int headFrom;
    int tailTo;

    // The points, and those of them whose unit on the last axis needs no test.
    int from;
    int to;
    int bodyFrom;
    int bodyTo;

    boolean isInner() {
      return (firstFrom | secondFrom) == 0 && firstTo + secondTo == 2 * Ruler.LAYER_UNITS;
    }
  }

  private final Run[] batch = new Run[BATCH];
  private final Prefetcher prefetcher;
  private final Steps steps;
  private final BlockMasks masks;
  private int size;
  private double pointsLeft;

  ColumnScan(Prefetcher prefetcher, Steps steps) {
    this.prefetcher = prefetcher;
    this.steps = steps;
    this.masks = new BlockMasks(steps);
    Arrays.setAll(batch, i -> new Run());
  }

  /** Past this many points it counts no more, and {@link #gaveUp}. */
  void allow(double points) {
    pointsLeft = points;
  }

  boolean gaveUp() {
    return pointsLeft < 0;
  }

  /** The layers that some units meet. */
  static int layersMet(int from, int to) {
    return (to - 1) / Ruler.LAYER_UNITS - from / Ruler.LAYER_UNITS + 1;
  }

  /**
   * Queues the units {@code [from, to)} of each axis, in columns along the axis where they are
   * longest.
   */
  void add(CubeGroup group, int[] from, int[] to, int sign, Counters counters) {
    int last = 0;
    for (int axis = 0; axis < CubeLayout.AXES; axis++) {
      if (from[axis] >= to[axis]) {
        return;
      }
      last = layersMet(from[axis], to[axis]) > layersMet(from[last], to[last]) ? axis : last;
    }
    int first = CubeLayout.next(last);
    int second = CubeLayout.next(first);
    int layers = group.ruler.layerCount;
    int headLayer = from[last] / Ruler.LAYER_UNITS;
    int tailLayer = (to[last] - 1) / Ruler.LAYER_UNITS;
    for (int i = from[first] / Ruler.LAYER_UNITS; i * Ruler.LAYER_UNITS < to[first]; i++) {
      for (int j = from[second] / Ruler.LAYER_UNITS; j * Ruler.LAYER_UNITS < to[second]; j++) {
        if (size == BATCH) {
          count(group, counters);
        }
        Run run = batch[size++];
        run.axis = first;
        run.sign = sign;
        run.firstCell = (i * layers + j) * layers + headLayer;
        run.lastCell = (i * layers + j) * layers + tailLayer;
        run.firstFrom = inLayer(from[first], i);
        run.firstTo = inLayer(to[first], i);
        run.secondFrom = inLayer(from[second], j);
        run.secondTo = inLayer(to[second], j);
        run.headFrom = inLayer(from[last], headLayer);
        run.tailTo = inLayer(to[last], tailLayer);
        group.columns[first].prefetchStart(prefetcher, run.firstCell);
        group.columns[first].prefetchStart(prefetcher, run.lastCell + 1);
      }
    }
  }

  private static int inLayer(int unit, int layer) {
    return Math.max(0, Math.min(Ruler.LAYER_UNITS, unit - layer * Ruler.LAYER_UNITS));
  }

  /** Counts and empties the queue, having loaded all that waits in the prefetcher. */
  void count(CubeGroup group, Counters counters) {
    prefetcher.load();
    for (int i = 0; i < size; i++) {
      locate(group.columns[batch[i].axis], batch[i]);
    }
    prefetcher.load();
    steps.add(size);
    for (int i = 0; i < size && !gaveUp(); i++) {
      Run run = batch[i];
      Columns columns = group.columns[run.axis];
      if (run.isInner() && run.bodyFrom < run.bodyTo) {
        test(columns, run, run.from, run.bodyFrom, counters);
        counters.addAll(columns.colors, run.bodyFrom, run.bodyTo, run.sign);
        test(columns, run, run.bodyTo, run.to, counters);
      } else {
        test(columns, run, run.from, run.to, counters);
      }
    }
    size = 0;
  }

  private void locate(Columns columns, Run run) {
    run.from = columns.start(run.firstCell);
    run.to = columns.start(run.lastCell + 1);
    run.bodyFrom = run.headFrom == 0 ? run.from : columns.start(run.firstCell + 1);
    run.bodyTo = run.tailTo == Ruler.LAYER_UNITS ? run.to : columns.start(run.lastCell);
    pointsLeft -= run.to - run.from;
    columns.colors.prefetch(prefetcher, run.from, run.to);
    if (run.isInner()) {
      columns.prefetchUnits(prefetcher, run.from, run.bodyFrom);
      columns.prefetchUnits(prefetcher, run.bodyTo, run.to);
    } else {
      columns.prefetchUnits(prefetcher, run.from, run.to);
    }
  }

  private void test(Columns columns, Run run, int from, int to, Counters counters) {
    int next = from;
    while (next < to) {
      next = masks.take(next, to);
      columns.keepUnits(masks, 0, run.firstFrom, run.firstTo);
      columns.keepUnits(masks, 1, run.secondFrom, run.secondTo);
      columns.dropUnits(masks, from, Math.min(to, run.bodyFrom), run.headFrom, true);
      columns.dropUnits(masks, Math.max(from, run.bodyTo), to, run.tailTo, false);
      masks.count(columns.colors, run.sign, counters);
    }
  }
}
