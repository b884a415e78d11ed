package dev.gamut.internal.structure.capped;

import dev.gamut.internal.storage.Pages;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.wordram.Bits;
import dev.gamut.internal.wordram.SortedInts;
import dev.gamut.internal.wordram.Steps;
import java.util.stream.Stream;

/**
 * Takes a query apart on the recursive grid, into stored lists and leaves. Not thread-safe.
 *
 * <p>At a grid, the whole columns and rows in the range are the middle part. The at most two
 * columns and two rows that the range's sides cut get the rest, and in each of them one more side
 * is open: 4-sided leaves four 3-sided queries; 3-sided, one 3-sided and two 2-sided; 2-sided, two
 * 2-sided. A range inside one slab goes to that slab whole.
 */
abstract class GridWalk {
  /** For a slab whose query is not 2-sided, in place of a cell of a cutting. */
  static final int NO_CELL = 0;

  final Steps steps;

  /** The state of one level of the recursion. */
  private static final class Frame {
    final Range range = new Range();
    final int[] slabCounts = new int[2];

    /** On each axis, the first whole slab and the end of the whole slabs. */
    final int[] firstWhole = new int[2];

    final int[] endWhole = new int[2];
  }

  private final Frame[] frames;
  private Pages pages = Pages.NONE;

  GridWalk(int maxDepth, Steps steps) {
    this.steps = steps;
    this.frames = Stream.generate(Frame::new).limit(maxDepth + 1L).toArray(Frame[]::new);
  }

  /** A list in the rank space of the grid at {@code depth}. */
  abstract void list(Section section, int byteOffset, int depth);

  /** A leaf or small set, in the rank space of the grid at {@code depth}. */
  void points(Section section, int node, Range range, int depth) {}

  /** The start of a grid with a rank space of its own. */
  void enter(Section section, int node, int cell, int depth) {}

  void leave(Section section, int node, int cell, int depth) {}

  /** Returns false, at once, on meeting proof that the range has more colors than the cap. */
  final boolean walk(Pages pages, long link, Range range) {
    this.pages = pages;
    frames[0].range.set(0, range.from(0), range.to(0));
    frames[0].range.set(1, range.from(1), range.to(1));
    return visit(pages.section(link), Pages.offset(link), 0);
  }

  private boolean visit(Section section, int node, int depth) {
    Frame frame = frames[depth];
    steps.add(1);
    if (section.getInt(node) != Node.GRID) {
      points(section, node, frame.range, Math.max(0, depth - 1));
      return true;
    }
    frame.slabCounts[0] = section.getInt(node + Node.SLAB_COUNTS);
    frame.slabCounts[1] = section.getInt(node + Node.SLAB_COUNTS + Integer.BYTES);
    if (!locate(section, node, frame, 0) || !locate(section, node, frame, 1)) {
      return true;
    }
    if (depth == 0) {
      return split(section, node, depth);
    }
    int cell = cuttingCell(section, node, frame);
    if (cell == Cuttings.OUTSIDE) {
      return false;
    }
    enter(section, node, cell, depth);
    boolean withinCap = split(section, node, depth);
    leave(section, node, cell, depth);
    return withinCap;
  }

  /** Clips the range to the grid and finds its whole slabs; false if nothing is left. */
  private boolean locate(Section section, int node, Frame frame, int axis) {
    int slabCount = frame.slabCounts[axis];
    int from = Math.max(frame.range.from(axis), cut(section, node, frame, axis, 0));
    int to = Math.min(frame.range.to(axis), cut(section, node, frame, axis, slabCount));
    if (from >= to) {
      return false;
    }
    int cuts = node + Node.cuts(axis, frame.slabCounts[0]);
    frame.range.set(axis, from, to);
    frame.firstWhole[axis] =
        from == section.getInt(cuts)
            ? 0
            : 1 + SortedInts.lastBelow(section, cuts, 0, slabCount, from);
    frame.endWhole[axis] = SortedInts.lastBelow(section, cuts, 0, slabCount, to + 1);
    steps.add(2 * Bits.width(slabCount));
    return true;
  }

  private int cuttingCell(Section section, int node, Frame frame) {
    boolean xFlipped = frame.firstWhole[0] > 0;
    boolean yFlipped = frame.firstWhole[1] > 0;
    if ((xFlipped && frame.endWhole[0] < frame.slabCounts[0])
        || (yFlipped && frame.endWhole[1] < frame.slabCounts[1])) {
      return NO_CELL;
    }
    Range range = frame.range;
    return Cuttings.locate(
        section,
        node,
        (xFlipped ? 1 : 0) | (yFlipped ? 2 : 0),
        xFlipped ? ~range.from(0) : range.to(0) - 1,
        yFlipped ? ~range.from(1) : range.to(1) - 1,
        steps);
  }

  private boolean split(Section section, int node, int depth) {
    Frame frame = frames[depth];
    Range range = frame.range;
    Range part = frames[depth + 1].range;
    part.set(0, range.from(0), range.to(0));
    part.set(1, range.from(1), range.to(1));
    boolean inOneColumn = frame.firstWhole[0] > frame.endWhole[0];
    boolean inOneRow = frame.firstWhole[1] > frame.endWhole[1];
    if (inOneColumn || inOneRow) {
      int axis = inOneColumn && (!inOneRow || frame.slabCounts[0] >= frame.slabCounts[1]) ? 0 : 1;
      return visitSlab(section, node, depth, axis, frame.endWhole[axis]);
    }
    if (!middle(section, node, depth)) {
      return false;
    }
    // The columns take the corners, so the rows keep to the whole columns.
    int xFrom = cut(section, node, frame, 0, frame.firstWhole[0]);
    int xTo = cut(section, node, frame, 0, frame.endWhole[0]);
    return sides(section, node, depth, 0, range.from(1), range.to(1))
        && (xFrom == xTo || sides(section, node, depth, 1, xFrom, xTo));
  }

  /** Visits the slabs that the range's two sides on an axis cut. */
  private boolean sides(
      Section section, int node, int depth, int axis, int otherFrom, int otherTo) {
    Frame frame = frames[depth];
    Range part = frames[depth + 1].range;
    for (int side = 0; side < 2; side++) {
      int from =
          side == 0
              ? frame.range.from(axis)
              : cut(section, node, frame, axis, frame.endWhole[axis]);
      int to =
          side == 0
              ? cut(section, node, frame, axis, frame.firstWhole[axis])
              : frame.range.to(axis);
      part.set(axis, from, to);
      part.set(1 - axis, otherFrom, otherTo);
      if (from < to
          && !visitSlab(
              section,
              node,
              depth,
              axis,
              side == 0 ? frame.firstWhole[axis] - 1 : frame.endWhole[axis])) {
        return false;
      }
    }
    return true;
  }

  private boolean middle(Section section, int node, int depth) {
    Frame frame = frames[depth];
    if (frame.firstWhole[0] == frame.endWhole[0] || frame.firstWhole[1] == frame.endWhole[1]) {
      return true;
    }
    for (int quarter = 0; quarter < 4; quarter++) {
      int columnRun = run(frame, 0, quarter >> 1);
      int rowRun = run(frame, 1, quarter & 1);
      if (columnRun != SlabRuns.NONE && rowRun != SlabRuns.NONE) {
        int list =
            section.getInt(
                node
                    + MiddleLists.entry(
                        columnRun, rowRun, frame.slabCounts[0], frame.slabCounts[1]));
        steps.add(1);
        if (list == MiddleLists.MARKED) {
          return false;
        }
        if (list != MiddleLists.EMPTY) {
          list(section, node + list, depth);
        }
      }
    }
    return true;
  }

  private static int run(Frame frame, int axis, int half) {
    int first = frame.firstWhole[axis];
    int last = frame.endWhole[axis] - 1;
    return half == 0
        ? SlabRuns.lowerPart(first, last, frame.slabCounts[axis])
        : SlabRuns.upperPart(first, last, frame.slabCounts[axis]);
  }

  private boolean visitSlab(Section section, int node, int depth, int axis, int slab) {
    int[] slabCounts = frames[depth].slabCounts;
    long link =
        section.getLong(
            node + Node.link(axis * slabCounts[0] + slab, slabCounts[0], slabCounts[1]));
    return (int) link == Node.SAME_SECTION
        ? visit(section, node + Pages.offset(link), depth + 1)
        : visit(pages.section(link), Pages.offset(link), depth + 1);
  }

  private static int cut(Section section, int node, Frame frame, int axis, int line) {
    return section.getInt(node + Node.cuts(axis, frame.slabCounts[0]) + line * Integer.BYTES);
  }
}
