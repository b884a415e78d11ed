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
  private final Cube[] cubes;
  private final Box box;
  private final RankBatch ranks;
  private final BoxCounter counter;
  private final CubeCost cost = new CubeCost();
  private final int[] ends;

  CubeSearch(Cube[] cubes, Workspace work, @Nullable Route fixedRoute) {
    super(Arrays.stream(cubes).map(cube -> cube.colors).toArray(ColorGroup[][]::new), work);
    Prefetcher prefetcher = new Prefetcher();
    this.cubes = cubes;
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
    boolean finished = true;
    for (int i = 0; i < size && finished; i++) {
      finished = count(cube.groups[first + i], 2 * axisCount * i, maxCellNanos);
    }
    return finished;
  }

  /** A bound that leaves all the group's points counts as none. */
  private boolean count(CubeGroup group, int firstEnd, double maxCellNanos) {
    int axes = 0;
    for (int axis = 0; axis < box.axisCount(); axis++) {
      int length = ends[firstEnd + 2 * axis + 1] - ends[firstEnd + 2 * axis];
      if (length <= 0) {
        return true;
      }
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
