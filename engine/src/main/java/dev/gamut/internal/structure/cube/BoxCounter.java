package dev.gamut.internal.structure.cube;

import dev.gamut.internal.query.Counters;
import dev.gamut.internal.storage.Prefetcher;
import dev.gamut.internal.structure.Workspace;
import dev.gamut.internal.structure.groups.GroupCounters;
import org.jspecify.annotations.Nullable;

/**
 * Counts a box of positions in one group. Not thread-safe.
 *
 * <p>Slivers first move each bound to the nearest unit. Then each axis is split into whole slabs
 * and an <i>end</i> on either side, which runs from the bound to its slab line and counts as
 * negative if that line is outside the box. Slabs on every axis are the <i>middle</i>, from up to
 * eight rows. An end on one axis is a <i>face</i>: four rows up to the nearest sheet line, and a
 * scan of the rest. Ends on two axes are an <i>edge</i>, which is a few columns.
 */
final class BoxCounter {
  private static final int AXES = CubeLayout.AXES;

  private final Workspace work;
  private final GroupCounters groupCounters;
  private final Prefetcher prefetcher;
  private final Slivers slivers;
  private final ColumnScan columns;
  private final RowSums rows;
  private final CubeCost cost = new CubeCost();
  private final @Nullable Route fixedRoute;
  private CubeGroup[] groups = {};

  // In positions, what is left to count: the box, then the box of units, then its middle.
  private final int[] from = new int[AXES];
  private final int[] to = new int[AXES];

  // The box of units, and its middle in slabs and in units.
  private final int[] fromUnit = new int[AXES];
  private final int[] toUnit = new int[AXES];
  private final int[] fromSlab = new int[AXES];
  private final int[] toSlab = new int[AXES];
  private final int[] middleFrom = new int[AXES];
  private final int[] middleTo = new int[AXES];

  // A part of the box, in units.
  private final int[] partFrom = new int[AXES];
  private final int[] partTo = new int[AXES];

  BoxCounter(
      Workspace work,
      GroupCounters groupCounters,
      Prefetcher prefetcher,
      @Nullable Route fixedRoute) {
    this.work = work;
    this.groupCounters = groupCounters;
    this.prefetcher = prefetcher;
    this.slivers = new Slivers(prefetcher, work.steps);
    this.columns = new ColumnScan(prefetcher, work.steps);
    this.rows = new RowSums(prefetcher, groupCounters);
    this.fixedRoute = fixedRoute;
  }

  /** The cube whose groups the next calls are about. */
  void use(Cube cube) {
    groups = cube.groups;
  }

  /** Queues a box in one group as a sliver on an axis, for {@link #countSlivers}. */
  void addSliver(CubeGroup group, int axis, int[] ends, int first) {
    setBox(ends, first);
    slivers.add(group, axis, from[axis], to[axis], from, to);
  }

  /** Appends the rows of the queued slivers, each of which is all of the box in its group. */
  void countSlivers() {
    prefetcher.load();
    slivers.countApart(groups, work);
  }

  private void setBox(int[] ends, int first) {
    for (int axis = 0; axis < AXES; axis++) {
      from[axis] = ends[first + 2 * axis];
      to[axis] = ends[first + 2 * axis + 1];
    }
  }

  /** Appends the rows of the positions {@code [start, end)} of any one axis. */
  void countSpan(CubeGroup group, int axis, int start, int end) {
    CubeGroup.Tables tables = group.tables(1 << axis);
    rows.use(group.colors);
    int additions = end - start;
    int rowsFrom = end;
    int rowsTo = end;
    if (tables != null) {
      int slabPoints = tables.lattice.slabPoints;
      int pointCount = group.ruler.pointCount;
      int fromLine = (start + slabPoints / 2) / slabPoints;
      int toLine =
          end == pointCount ? tables.lattice.slabCount : (end + slabPoints / 2) / slabPoints;
      int lineFrom = Math.min(pointCount, fromLine * slabPoints);
      int lineTo = Math.min(pointCount, toLine * slabPoints);
      int spared = end - start - Math.abs(start - lineFrom) - Math.abs(end - lineTo);
      if (fixedRoute == null
          ? spared * CubeCost.POINT_NANOS > tables.nanos.middle()
          : fixedRoute != Route.SLIVER) {
        rows.addSpan(tables, fromLine, toLine);
        additions = group.colors.colorCount();
        rowsFrom = lineFrom;
        rowsTo = lineTo;
      }
    }
    slivers.addWhole(group, axis, start, rowsFrom);
    slivers.addWhole(group, axis, rowsTo, end);
    prefetcher.load();
    finish(group, tables, groupCounters.begin(group.colors, additions));
  }

  /**
   * Appends the rows of a box that bounds two or three axes; {@code ends} has each axis's two from
   * {@code first} on. Returns false, and wrong rows, rather than scan cells for longer than
   * allowed.
   */
  boolean countBox(CubeGroup group, int axes, int[] ends, int first, double maxCellNanos) {
    rows.use(group.colors);
    Ruler ruler = group.ruler;
    setBox(ends, first);
    int narrowest = 0;
    for (int axis = 0; axis < AXES; axis++) {
      cost.shares[axis] = (double) (to[axis] - from[axis]) / ruler.pointCount;
      narrowest = cost.shares[axis] < cost.shares[narrowest] ? axis : narrowest;
    }
    CubeGroup.Tables tables = group.tables(axes);
    cost.best(ruler, axes, tables == null ? null : tables.nanos);
    Route route = fixedRoute == null ? cost.route() : fixedRoute;
    boolean usesRows = route == Route.SLABS || route == Route.SHEETS;
    Counters counters =
        groupCounters.begin(group.colors, usesRows ? group.colors.colorCount() : cost.hits());
    columns.allow(maxCellNanos / CubeCost.TEST_NANOS);
    if (route == Route.SLIVER) {
      slivers.add(group, narrowest, from[narrowest], to[narrowest], from, to);
    } else if (roundToUnits(group)) {
      if (usesRows && tables != null) {
        split(group, tables, route == Route.SHEETS, counters);
      } else {
        columns.add(group, fromUnit, toUnit, 1, counters);
      }
    }
    columns.count(group, counters);
    finish(group, tables, counters);
    return !columns.gaveUp();
  }

  private void finish(CubeGroup group, CubeGroup.@Nullable Tables tables, Counters counters) {
    if (tables != null) {
      rows.count(tables, counters);
    }
    slivers.count(groups, counters);
    groupCounters.drain(group.colors, counters);
  }

  /** Queues the difference to the nearest box of units. Returns false if that box is empty. */
  private boolean roundToUnits(CubeGroup group) {
    for (int axis = 0; axis < AXES; axis++) {
      fromUnit[axis] = group.ruler.nearestUnit(from[axis]);
      toUnit[axis] = group.ruler.nearestUnit(to[axis]);
      int start = group.ruler.position(fromUnit[axis]);
      int end = group.ruler.position(toUnit[axis]);
      slivers.add(group, axis, from[axis], start, from, to);
      slivers.add(group, axis, end, to[axis], from, to);
      if (start == end) {
        return false;
      }
      from[axis] = start;
      to[axis] = end;
    }
    return true;
  }

  /** Queues the middle, the faces and the edges of the box of units. */
  private void split(
      CubeGroup group, CubeGroup.Tables tables, boolean usesSheets, Counters counters) {
    Lattice lattice = tables.lattice;
    int unitCount = group.ruler.unitCount();
    int emptyAxes = 0;
    for (int axis = 0; axis < AXES; axis++) {
      fromSlab[axis] = lattice.nearestSlabLine(lattice.nearestSheetLine(fromUnit[axis]));
      toSlab[axis] =
          toUnit[axis] == unitCount
              ? lattice.slabCount(axis)
              : lattice.nearestSlabLine(lattice.nearestSheetLine(toUnit[axis]));
      middleFrom[axis] = Math.min(unitCount, fromSlab[axis] * lattice.slabUnits);
      middleTo[axis] =
          toUnit[axis] == unitCount
              ? unitCount
              : Math.min(unitCount, toSlab[axis] * lattice.slabUnits);
      from[axis] = group.ruler.position(middleFrom[axis]);
      to[axis] = group.ruler.position(middleTo[axis]);
      emptyAxes |= from[axis] == to[axis] ? 1 << axis : 0;
    }
    if (emptyAxes == 0) {
      rows.addMiddle(tables, fromSlab, toSlab);
    }
    for (int axis = 0; axis < AXES; axis++) {
      if ((emptyAxes & ~(1 << axis)) == 0) {
        addFace(group, tables, usesSheets, axis, false, counters);
        addFace(group, tables, usesSheets, axis, true, counters);
      }
      addEdges(group, axis, counters);
    }
  }

  private void addFace(
      CubeGroup group,
      CubeGroup.Tables tables,
      boolean usesSheets,
      int axis,
      boolean upper,
      Counters counters) {
    Lattice lattice = tables.lattice;
    int bound = upper ? toUnit[axis] : fromUnit[axis];
    int line = upper ? middleTo[axis] : middleFrom[axis];
    if (bound == line) {
      return;
    }
    int sheetLine = lattice.nearestSheetLine(bound);
    if (usesSheets && sheetLine % lattice.sheetsPerSlab != 0) {
      boolean isAboveSlabLine =
          sheetLine > lattice.nearestSlabLine(sheetLine) * lattice.sheetsPerSlab;
      rows.addFace(tables, axis, sheetLine, isAboveSlabLine == upper ? 1 : -1, fromSlab, toSlab);
      line = Math.min(group.ruler.unitCount(), lattice.unitOfSheetLine(sheetLine));
    }
    int start = upper ? line : bound;
    int end = upper ? bound : line;
    if (cost.isFaceASliver(axis, Math.abs(end - start))) {
      slivers.add(group, axis, group.ruler.position(start), group.ruler.position(end), from, to);
    } else {
      System.arraycopy(middleFrom, 0, partFrom, 0, AXES);
      System.arraycopy(middleTo, 0, partTo, 0, AXES);
      columns.add(group, partFrom, partTo, setPart(axis, start, end), counters);
    }
  }

  /** The four edges along an axis. Those along the last take in the corners. */
  private void addEdges(CubeGroup group, int axis, Counters counters) {
    partFrom[axis] = axis == AXES - 1 ? fromUnit[axis] : middleFrom[axis];
    partTo[axis] = axis == AXES - 1 ? toUnit[axis] : middleTo[axis];
    for (int edge = 0; edge < 4; edge++) {
      int sign =
          setEnd(CubeLayout.next(axis), edge < 2)
              * setEnd(CubeLayout.previous(axis), edge % 2 == 0);
      columns.add(group, partFrom, partTo, sign, counters);
    }
  }

  private int setEnd(int axis, boolean upper) {
    return upper
        ? setPart(axis, middleTo[axis], toUnit[axis])
        : setPart(axis, fromUnit[axis], middleFrom[axis]);
  }

  /** Sets the part's units on an axis, and returns -1 if they run backwards and else 1. */
  private int setPart(int axis, int start, int end) {
    partFrom[axis] = Math.min(start, end);
    partTo[axis] = Math.max(start, end);
    return start <= end ? 1 : -1;
  }
}
