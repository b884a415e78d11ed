package dev.gamut.internal.structure.strips;

import dev.gamut.internal.geometry.Box;
import dev.gamut.internal.query.Budget;
import dev.gamut.internal.query.Collector;
import dev.gamut.internal.query.Tally;
import dev.gamut.internal.storage.Prefetcher;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.structure.Goal;
import dev.gamut.internal.structure.Searcher;
import dev.gamut.internal.structure.Workspace;
import dev.gamut.internal.wordram.BitSlices;
import dev.gamut.internal.wordram.RankBatch;
import dev.gamut.internal.wordram.Steps;
import org.jspecify.annotations.Nullable;

/** Scans the points in a box's range on its narrowest axis. Not thread-safe. */
final class StripSearch implements Searcher {
  private static final int PREFETCHED_BLOCKS = 16;

  // Fitted to the benchmark's thin cells.
  private static final double START_NANOS = 1500;
  private static final double POINT_NANOS = 1.2;

  private final Strips[] segments;
  private final Workspace work;
  private final Box box;
  private final Steps steps;
  private final int[] from;
  private final int[] to;
  private final int[] ends;
  private final Prefetcher prefetcher = new Prefetcher();
  private final RankBatch ranks;
  private int axis;

  StripSearch(Strips[] segments, Workspace work) {
    this.segments = segments;
    this.work = work;
    this.box = work.box;
    this.steps = work.steps;
    this.from = new int[box.axisCount()];
    this.to = new int[box.axisCount()];
    this.ends = new int[2 * box.axisCount()];
    this.ranks = new RankBatch(prefetcher, steps);
  }

  @Override
  public @Nullable String obstacle() {
    return work.obstacleToBoxes(box.axisCount());
  }

  @Override
  public double estimateNanos(double nanosToBeat) {
    double leastShare = 1;
    for (int i = 0; i < from.length; i++) {
      leastShare = Math.min(leastShare, work.share(i));
    }
    if (START_NANOS + leastShare * work.palette().pointCount() * POINT_NANOS >= nanosToBeat) {
      return NEVER;
    }
    prepare();
    return START_NANOS + (to[axis] - from[axis]) * POINT_NANOS;
  }

  /** Reduces the box to rank space, and finds its narrowest axis. */
  @Override
  public void prepare() {
    Strips strips = segments[work.segment()];
    ranks.find(strips.ranks, 0, from.length, from.length, box.lows(), box.highs(), ends);
    axis = 0;
    for (int i = 0; i < from.length; i++) {
      from[i] = ends[2 * i];
      to[i] = ends[2 * i + 1];
      axis = to[i] - from[i] < to[axis] - from[axis] ? i : axis;
    }
  }

  @Override
  public boolean run(Budget budget) {
    if (from[axis] < to[axis]) {
      Collector collector = work.goal() == Goal.COUNTS ? work.beginTally() : work.beginColorSet();
      if (work.goal() == Goal.COUNTS) {
        work.tally.expect(Tally.SOME_ADDITIONS);
      }
      scan(segments[work.segment()], collector);
      collector.drain(work.palette(), work.result);
    }
    return true;
  }

  private void scan(Strips strips, Collector collector) {
    Section positions = strips.positions[axis];
    int bitWidth = strips.positionBits;
    int sliceBytes = bitWidth * Long.BYTES;
    int others = from.length - 1;
    int first = from[axis] / BitSlices.BLOCK;
    int last = (to[axis] - 1) / BitSlices.BLOCK;
    for (int i = first * others;
        i < (Math.min(last, first + PREFETCHED_BLOCKS) + 1) * others;
        i++) {
      BitSlices.prefetch(prefetcher, positions, i * sliceBytes, bitWidth, 1);
    }
    strips.colors[axis].prefetch(prefetcher, from[axis], to[axis]);
    prefetcher.load();
    for (int block = first; block <= last && !collector.isComplete(); block++) {
      long lanes = BitSlices.lanes(block, from[axis], to[axis]);
      long mask = lanes;
      for (int i = 0; i < others && mask != 0; i++) {
        int other = i < axis ? i : i + 1;
        mask &=
            BitSlices.within(
                positions, (block * others + i) * sliceBytes, bitWidth, from[other], to[other]);
      }
      steps.add(Long.bitCount(lanes ^ mask));
      collector.addPoints(strips.colors[axis], block * BitSlices.BLOCK, mask);
    }
  }
}
