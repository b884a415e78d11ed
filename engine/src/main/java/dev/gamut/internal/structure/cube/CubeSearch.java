package dev.gamut.internal.structure.cube;

import dev.gamut.internal.geometry.Box;
import dev.gamut.internal.storage.Prefetcher;
import dev.gamut.internal.structure.Workspace;
import dev.gamut.internal.structure.groups.ColorGroup;
import dev.gamut.internal.structure.groups.GroupedSearch;
import dev.gamut.internal.wordram.RankBatch;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Answers a box from a {@link Cube}. Not thread-safe. */
final class CubeSearch extends GroupedSearch {
  /** Near a tie on a small box the tree is the safer choice: on clustered data it then wins. */
  private static final double MARGIN_NANOS = 1500;

  private final Cube[] cubes;
  private final boolean isRouteFixed;
  private final Box box;
  private final RankBatch ranks;
  private final BoxCounter counter;
  private final CubeCost cost = new CubeCost();
  private final Prefetcher prefetcher = new Prefetcher();

  /** The box's two positions on each axis, in the segment and in each group of a batch. */
  private final int[] segmentEnds;

  private final int[] ends;

  CubeSearch(Cube[] cubes, Workspace work, @Nullable Route fixedRoute) {
    super(Arrays.stream(cubes).map(cube -> cube.colors).toArray(ColorGroup[][]::new), work);
    this.cubes = cubes;
    this.isRouteFixed = fixedRoute != null;
    this.box = work.box;
    this.ranks = new RankBatch(prefetcher, work.steps);
    this.counter = new BoxCounter(work, counters, prefetcher, fixedRoute);
    this.segmentEnds = new int[2 * box.axisCount()];
    this.ends = new int[segmentEnds.length * BATCH];
  }

  /** The set of axes that have a bound; the first stands in for none. */
  private int boundedAxes() {
    int axes = 0;
    for (int axis = 0; axis < box.axisCount(); axis++) {
      axes |= box.bounds(axis) ? 1 << axis : 0;
    }
    return Math.max(1, axes);
  }

  @Override
  public @Nullable String obstacle() {
    int axes = boundedAxes();
    if (axes <= CubeLayout.ALL_AXES || Integer.bitCount(axes) == 1 || work.region.shape() != null) {
      return work.obstacleToBoxes(box.axisCount());
    }
    return "it takes bounds on the first three axes, or on any one";
  }

  @Override
  public long leastColorPoints() {
    return cubes[work.segment()].leastCount;
  }

  @Override
  protected double estimateAll(double nanosToBeat) {
    return estimate(0, cubes[work.segment()].groups.length, nanosToBeat);
  }

  /** A sum takes a histogram's routes, with about half the work on each. */
  @Override
  protected double estimateSum(int from, int to) {
    return CubeCost.START_NANOS + estimate(from, to, NEVER) / 2;
  }

  private double estimate(int from, int to, double nanosToBeat) {
    CubeGroup[] groups = cubes[work.segment()].groups;
    int axes = boundedAxes();
    double nanos = CubeCost.START_NANOS + (to - from) * CubeCost.GROUP_NANOS;
    double thinPoints =
        Math.min(work.share(0), Math.min(work.share(1), work.share(2)))
            * work.palette().pointCount();
    if (thinPoints <= CubeCost.THIN_POINTS) {
      return nanos + CubeCost.thinNanos(thinPoints);
    }
    for (int i = from; i < to && nanos < nanosToBeat; i++) {
      CubeGroup group = groups[i];
      CubeGroup.Tables tables = group.tables(axes);
      CubeCost.RowNanos rows = tables == null ? null : tables.nanos;
      double hits;
      if (Integer.bitCount(axes) == 1) {
        double share = work.share(Integer.numberOfTrailingZeros(axes));
        nanos += CubeCost.spanNanos(group.ruler, share, rows);
        hits = share * group.ruler.pointCount;
      } else {
        for (int axis = 0; axis < CubeLayout.AXES; axis++) {
          cost.shares[axis] = work.share(axis);
        }
        nanos += cost.best(group.ruler, axes, rows);
        hits = cost.hits();
      }
      nanos += CubeCost.drainNanos(group.colors.colorCount(), hits);
    }
    return nanos + MARGIN_NANOS;
  }

  @Override
  protected void beginBatches() {
    ranks.find(
        cubes[work.segment()].ranks,
        0,
        box.axisCount(),
        box.axisCount(),
        box.lows(),
        box.highs(),
        segmentEnds);
  }

  @Override
  protected boolean runBatch(int first, int size, double maxCellNanos) {
    Cube cube = cubes[work.segment()];
    int axisCount = box.axisCount();
    locate(cube, first, size);
    counter.use(cube);
    if (countIfThin(cube, first, size)) {
      return true;
    }
    boolean finished = true;
    for (int i = 0; i < size && finished; i++) {
      finished = count(cube.groups[first + i], 2 * axisCount * i, maxCellNanos);
    }
    return finished;
  }

  /** Sets {@link #ends} for some groups. */
  private void locate(Cube cube, int first, int size) {
    if (cube.memberships.length == 0) {
      System.arraycopy(segmentEnds, 0, ends, 0, segmentEnds.length);
      return;
    }
    for (int end = 0; end < segmentEnds.length; end++) {
      cube.memberships[end / 2].prefetch(prefetcher, segmentEnds[end]);
    }
    prefetcher.load();
    for (int end = 0; end < segmentEnds.length; end++) {
      for (int i = 0; i < size; i++) {
        ends[i * segmentEnds.length + end] =
            cube.memberships[end / 2].pointsBefore(segmentEnds[end], first + i);
      }
    }
    work.steps.add(size * segmentEnds.length);
  }

  /**
   * A box that is thin on one of the first axes is a sliver in each group, and all are fetched at
   * once.
   */
  private boolean countIfThin(Cube cube, int first, int size) {
    int stride = segmentEnds.length;
    int thinAxis = 0;
    for (int axis = 1; axis < CubeLayout.AXES; axis++) {
      thinAxis = length(axis) < length(thinAxis) ? axis : thinAxis;
    }
    if (length(thinAxis) > CubeCost.THIN_POINTS
        || isRouteFixed
        || counters.sums()
        || !box.boundsOnlyFirst(CubeLayout.AXES)) {
      return false;
    }
    for (int i = 0; i < size; i++) {
      if (meets(cube.groups[first + i], i * stride)) {
        counter.addSliver(cube.groups[first + i], thinAxis, ends, i * stride);
      }
    }
    counter.countSlivers();
    return true;
  }

  private int length(int axis) {
    return segmentEnds[2 * axis + 1] - segmentEnds[2 * axis];
  }

  /** Whether every axis has some of a group's points in range. */
  private boolean meets(CubeGroup group, int firstEnd) {
    for (int at = firstEnd; at < firstEnd + segmentEnds.length; at += 2) {
      if (ends[at] >= ends[at + 1]) {
        return false;
      }
      Objects.checkFromToIndex(ends[at], ends[at + 1], group.ruler.pointCount);
    }
    return true;
  }

  private boolean count(CubeGroup group, int firstEnd, double maxCellNanos) {
    if (!meets(group, firstEnd)) {
      return true;
    }
    // A bound that leaves all the group's points counts as none.
    int axes = 0;
    for (int axis = 0; axis < box.axisCount(); axis++) {
      int length = ends[firstEnd + 2 * axis + 1] - ends[firstEnd + 2 * axis];
      axes |= length < group.ruler.pointCount ? 1 << axis : 0;
    }
    if (Integer.bitCount(axes) > 1) {
      return counter.countBox(group, axes, ends, firstEnd, maxCellNanos);
    }
    int axis = Integer.numberOfTrailingZeros(Math.max(1, axes));
    counter.countSpan(group, axis, ends[firstEnd + 2 * axis], ends[firstEnd + 2 * axis + 1]);
    return true;
  }
}
