package dev.gamut.internal.structure.cube;

import dev.gamut.internal.query.Counters;
import dev.gamut.internal.storage.Prefetcher;
import dev.gamut.internal.structure.Workspace;
import dev.gamut.internal.structure.groups.ColorGroup;
import dev.gamut.internal.structure.groups.GroupedSearch;
import dev.gamut.internal.wordram.Steps;
import java.util.Arrays;

/** The slivers of one box, which are queued so that their cache misses overlap. Not thread-safe. */
final class Slivers {
  /** A box has two at each end of each axis, and a thin box one in each group of a batch. */
  private static final int CAPACITY = Math.max(4 * CubeLayout.AXES, GroupedSearch.BATCH);

  private enum Test {
    NONE,
    LAYERS,
    CODES
  }

  /** The bounds on one other axis: layers {@code [from, to)}, or codes from one to the other. */
  private static final class Side {
    Test test = Test.NONE;
    int from;
    int to;

    void set(Ruler ruler, int fromPosition, int toPosition) {
      boolean reachesEnd = toPosition == ruler.pointCount;
      if (fromPosition == 0 && reachesEnd) {
        test = Test.NONE;
        return;
      }
      int first = ruler.code(fromPosition);
      int last = ruler.code(toPosition - 1);
      int firstLayer = ruler.layerOfCode(first);
      int endLayer = ruler.layerOfCode(last) + 1;
      if (firstLayer * ruler.layerPoints == fromPosition
          && (reachesEnd || endLayer * ruler.layerPoints == toPosition)) {
        test = Test.LAYERS;
        from = firstLayer;
        to = reachesEnd ? Ruler.MAX_LAYERS : endLayer;
      } else {
        test = Test.CODES;
        from = first;
        to = last;
      }
    }

    void filter(Order order, int side, BlockMasks masks) {
      if (test == Test.LAYERS) {
        order.keepLayers(masks, side, from, to);
      } else if (test == Test.CODES) {
        masks.keepCodes(order, side, from, to);
      }
    }
  }

  private static final class Sliver {
    final Side next = new Side();
    final Side previous = new Side();
    int group;
    int axis;
    int from;
    int to;
    int sign;
    boolean isWhole;
  }

  private final Sliver[] queue = new Sliver[CAPACITY];
  private final Prefetcher prefetcher;
  private final BlockMasks masks;
  private int size;

  Slivers(Prefetcher prefetcher, Steps steps) {
    this.prefetcher = prefetcher;
    this.masks = new BlockMasks(steps);
    Arrays.setAll(queue, i -> new Sliver());
  }

  /**
   * Queues all the points from one position of an axis to another; backwards, they are taken away.
   */
  void addWhole(CubeGroup group, int axis, int start, int end) {
    if (start != end) {
      enqueue(group, axis, start, end).isWhole = true;
    }
  }

  /** The same for those within a box of positions on the other two axes, which is not empty. */
  void add(CubeGroup group, int axis, int start, int end, int[] from, int[] to) {
    if (start == end) {
      return;
    }
    Sliver sliver = enqueue(group, axis, start, end);
    sliver.next.set(group.ruler, from[CubeLayout.next(axis)], to[CubeLayout.next(axis)]);
    sliver.previous.set(
        group.ruler, from[CubeLayout.previous(axis)], to[CubeLayout.previous(axis)]);
    sliver.isWhole = sliver.next.test == Test.NONE && sliver.previous.test == Test.NONE;
    group.orders[axis].prefetchCodes(
        prefetcher,
        sliver.from,
        sliver.to,
        sliver.next.test == Test.CODES || sliver.previous.test == Test.CODES);
  }

  private Sliver enqueue(CubeGroup group, int axis, int start, int end) {
    Sliver sliver = queue[size++];
    sliver.group = group.number;
    sliver.axis = axis;
    sliver.from = Math.min(start, end);
    sliver.to = Math.max(start, end);
    sliver.sign = start < end ? 1 : -1;
    group.orders[axis].colors.prefetch(prefetcher, sliver.from, sliver.to);
    return sliver;
  }

  /** Counts and empties the queue. */
  void count(CubeGroup[] groups, Counters counters) {
    for (int i = 0; i < size; i++) {
      count(groups, queue[i], counters);
    }
    size = 0;
  }

  /** The same, but appends each sliver's rows to the result. */
  void countApart(CubeGroup[] groups, Workspace work) {
    for (int i = 0; i < size; i++) {
      Sliver sliver = queue[i];
      ColorGroup colors = groups[sliver.group].colors;
      work.tally.begin(colors.fromRank(), colors.toRank());
      work.tally.expect(sliver.to - sliver.from);
      count(groups, sliver, work.tally);
      work.tally.drain(work.palette(), work.result);
    }
    size = 0;
  }

  private void count(CubeGroup[] groups, Sliver sliver, Counters counters) {
    Order order = groups[sliver.group].orders[sliver.axis];
    if (sliver.isWhole) {
      counters.addAll(order.colors, sliver.from, sliver.to, sliver.sign);
      return;
    }
    int next = sliver.from;
    while (next < sliver.to) {
      next = masks.take(next, sliver.to);
      sliver.next.filter(order, 0, masks);
      sliver.previous.filter(order, 1, masks);
      masks.count(order.colors, sliver.sign, counters);
    }
  }
}
