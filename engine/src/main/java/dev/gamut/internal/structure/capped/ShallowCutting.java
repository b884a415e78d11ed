package dev.gamut.internal.structure.capped;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A colored t-shallow cutting, built by the paper's staircase walk.
 *
 * <p>Coordinates (u, v) are x and y, each complemented if the queries are open upwards on that
 * axis, so a query always takes the points that its corner dominates. There are at most |S|/t + 1
 * cells, each has at most 2t colors, and a corner outside them all dominates more than t.
 */
final class ShallowCutting {
  /** The points with coordinates up to {@code u} and {@code v}, and their ascending colors. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  record Cell(int u, int v, int[] colors) {}

  private final RankedPoints points;
  private final int orientation;
  private final int[] occurrences;
  private final BitSet present = new BitSet();
  private int colorCount;

  private ShallowCutting(RankedPoints points, int orientation, int rankCount) {
    this.points = points;
    this.orientation = orientation;
    this.occurrences = new int[rankCount];
  }

  /** The cells by falling u and rising v. Bit a of {@code orientation} complements axis a. */
  static List<Cell> of(RankedPoints points, int rankCount, int orientation, int t) {
    return new ShallowCutting(points, orientation, rankCount).walk(t);
  }

  private List<Cell> walk(int t) {
    List<Cell> cells = new ArrayList<>();
    int u = Integer.MAX_VALUE;
    int nextUp = 0;
    int nextLeft = points.size() - 1;
    while (true) {
      // Up, until just below the point that would be one color too many.
      int blocker = -1;
      while (blocker < 0 && nextUp < points.size()) {
        int point = at(1, nextUp++);
        if (coordinate(0, point) > u) {
          continue;
        }
        if (colorCount == 2 * t && occurrences[points.colors()[point]] == 0) {
          blocker = point;
        } else {
          change(point, 1);
        }
      }
      if (blocker < 0) {
        cells.add(new Cell(u, Integer.MAX_VALUE, present.stream().toArray()));
        return cells;
      }
      int v = coordinate(1, blocker);
      cells.add(new Cell(u, v - 1, present.stream().toArray()));
      change(blocker, 1);
      // Left, until t colors remain.
      while (colorCount > t) {
        int point = at(0, nextLeft--);
        u = coordinate(0, point) - 1;
        if (coordinate(1, point) <= v) {
          change(point, -1);
        }
      }
    }
  }

  private void change(int point, int delta) {
    int color = points.colors()[point];
    int before = occurrences[color];
    occurrences[color] += delta;
    if (before == 0 || occurrences[color] == 0) {
      present.flip(color);
      colorCount += delta;
    }
  }

  private boolean isFlipped(int axis) {
    return ((orientation >> axis) & 1) != 0;
  }

  private int at(int axis, int position) {
    return points.at(axis, isFlipped(axis) ? points.size() - 1 - position : position);
  }

  private int coordinate(int axis, int point) {
    return isFlipped(axis) ? ~points.coordinates()[axis][point] : points.coordinates()[axis][point];
  }
}
