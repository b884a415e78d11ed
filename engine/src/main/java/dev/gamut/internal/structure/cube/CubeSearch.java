package dev.gamut.internal.structure.cube;

import java.util.Arrays;
import dev.gamut.internal.geometry.Box;
import dev.gamut.internal.structure.groups.ColorGroup;
import dev.gamut.internal.structure.groups.GroupedSearch;
import org.jspecify.annotations.Nullable;
import dev.gamut.internal.storage.Prefetcher;
import dev.gamut.internal.wordram.RankBatch;
import dev.gamut.internal.structure.Workspace;
/** Answers a box from a {@link Cube}. Not thread-safe. */
final class CubeSearch extends GroupedSearch {
  /** In place of a set of axes: one of them has no point in range. */
private static final int EMPTY = -1;

private final Cube[] cubes;
private final boolean isRouteFixed;
  private final Box box;
  private final RankBatch ranks;
  private final BoxCounter counter;
  private final CubeCost cost = new CubeCost();
  private final int[] ends;

  CubeSearch(Cube[] cubes, Workspace work, @Nullable Route fixedRoute) {
    super(Arrays.stream(cubes).map(cube -> cube.colors).toArray(ColorGroup[][]::new), work);
    Prefetcher prefetcher = new Prefetcher();
    this.cubes = cubes; this.isRouteFixed = fixedRoute != null;
    this.box = work.box;
    this.ranks = new RankBatch(prefetcher, work.steps);
    this.counter = new BoxCounter(work, counters, prefetcher, fixedRoute);
    this.ends = new int[2 * box.axisCount() * BATCH];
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
    CubeGroup[] groups = cubes[work.segment()].groups;
    int axes = boundedAxes();
    double nanos = CubeCost.START_NANOS + groups.length * CubeCost.GROUP_NANOS;
    double thinPoints = Math.min(work.share(0), Math.min(work.share(1), work.share(2))) * work.palette().pointCount();
if (thinPoints <= CubeCost.THIN_POINTS) { return nanos + CubeCost.thinNanos(thinPoints); }
for (int i = 0; i < groups.length && nanos < nanosToBeat; i++) {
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
    return nanos;
  }

  @Override
  protected boolean runBatch(int first, int size, double maxCellNanos) {
    Cube cube = cubes[work.segment()];
    int axisCount = box.axisCount();
    ranks.find(cube.ranks, first * axisCount, size * axisCount, axisCount, box.lows(), box.highs(), ends);
    counter.use(cube);
if (countIfThin(cube, first, size)) { return true; }
boolean finished = true;
    for (int i = 0; i < size && finished; i++) {
      finished = count(cube.groups[first + i], 2 * axisCount * i, maxCellNanos);
    }
    return finished;
  }

  /** A box that is thin on one of the first axes is a sliver in each group, and all share one tally. */
  private boolean countIfThin(Cube cube, int first, int size) {
    int stride = 2 * box.axisCount();
    int thinAxis = 0;
    int leastPoints = Integer.MAX_VALUE;
    for (int axis = 0; axis < CubeLayout.AXES; axis++) {
      int points = 0;
      for (int at = 2 * axis; at < size * stride; at += stride) {
        points += ends[at + 1] - ends[at];
      }
      thinAxis = points < leastPoints ? axis : thinAxis;
      leastPoints = Math.min(points, leastPoints);
    }
    if (leastPoints > CubeCost.THIN_POINTS || isRouteFixed || !box.boundsOnlyFirst(CubeLayout.AXES)) {
      return false;
    }
    for (int i = 0; i < size; i++) {
      if (boundedAxes(cube.groups[first + i], i * stride) != EMPTY) {
        counter.addSliver(cube.groups[first + i], thinAxis, ends, i * stride);
      }
    }
    counter.countSlivers(cube.colors[first].fromRank(), cube.colors[first + size - 1].toRank(), leastPoints);
    return true;
  }

  /** The axes whose bounds leave out some of a group's points, or {@link #EMPTY}. */
  private int boundedAxes(CubeGroup group, int firstEnd) {
    int axes = 0;
    for (int axis = 0; axis < box.axisCount(); axis++) {
      int length = ends[firstEnd + 2 * axis + 1] - ends[firstEnd + 2 * axis];
      axes |= length <= 0 ? EMPTY : length < group.ruler.pointCount ? 1 << axis : 0;
    }
    return axes;
  }

  private boolean count(CubeGroup group, int firstEnd, double maxCellNanos) {
    int axes = boundedAxes(group, firstEnd);
    if (axes == EMPTY) {
      return true;
    }
if (Integer.bitCount(axes) > 1) {
      return counter.countBox(group, axes, ends, firstEnd, maxCellNanos);
    }
    int axis = Integer.numberOfTrailingZeros(Math.max(1, axes));
    counter.countSpan(group, axis, ends[firstEnd + 2 * axis], ends[firstEnd + 2 * axis + 1]);
    return true;
  }
}
