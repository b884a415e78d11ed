package dev.gamut.internal.geometry.shape;

import dev.gamut.internal.geometry.Box;
import dev.gamut.internal.geometry.polygon.Outline;

/**
 * Spans of longitude on the circle, combined by AND. One that stays clear of the date line narrows
 * the range's bounds. One that reaches it leaves a <i>gap</i>, and the gaps cut the bounds into
 * pieces. Not thread-safe.
 */
final class LongitudeBounds {
  static final int AXIS = 1;

  private static final int MAX_GAPS = 16;
  private static final double DATE_LINE = Globe.MAX_LONGITUDE;
  private static final double TURN = 2 * DATE_LINE;

  private final Box bounds;
  private final Box gap;

  /** The first and last key of each gap, in order. No two overlap. */
  private final long[] gapFirst = new long[MAX_GAPS];

  private final long[] gapLast = new long[MAX_GAPS];
  private int gapCount;

  LongitudeBounds(Box bounds) {
    this.bounds = bounds;
    this.gap = new Box(bounds.holdsDoubles());
  }

  void reset() {
    gapCount = 0;
  }

  /** Keeps a span. Returns false, having done nothing, if its ends compare as plain numbers. */
  boolean keep(double west, double east) {
    if (Math.max(Math.abs(west), Math.abs(east)) <= Outline.MAX_WRAPPED_DEGREES) {
      keepOnCircle(west, east);
      return true;
    }
    if (west > east) {
      exclude(east, west);
      return true;
    }
    return false;
  }

  private void keepOnCircle(double west, double east) {
    int westTurns = turns(west);
    int eastTurns = turns(east);
    // These are exact, since neither moves away from 0. The span's width might not be.
    double from = west - westTurns * TURN;
    double to = east - eastTurns * TURN;
    int wholeTurns = eastTurns - westTurns - (from > to ? 1 : 0);
    if (wholeTurns > 0) {
      return;
    }
    if (from > to) {
      exclude(to, from);
    } else if (from == -DATE_LINE) {
      // Places on that meridian may be stored as 180.
      exclude(to, DATE_LINE);
    } else {
      bounds.above(AXIS, from, true);
      bounds.below(AXIS, to, true);
    }
  }

  /** The turns to take off to reach [-180, 180). It compares, since a quotient would round. */
  private static int turns(double longitude) {
    int turns = 0;
    while (longitude >= DATE_LINE + turns * TURN) {
      turns++;
    }
    while (longitude < -DATE_LINE + turns * TURN) {
      turns--;
    }
    return turns;
  }

  /** Leaves out the longitudes strictly between two bounds. */
  private void exclude(double after, double before) {
    gap.reset();
    gap.above(AXIS, Math.max(after, -DATE_LINE - 1), false);
    gap.below(AXIS, Math.min(before, DATE_LINE + 1), false);
    if (!gap.isEmpty()) {
      addGap(gap.low(AXIS), gap.high(AXIS));
    }
  }

  /** The new gap takes the place of those that it overlaps. */
  private void addGap(long first, long last) {
    int from = 0;
    while (from < gapCount && gapLast[from] < first) {
      from++;
    }
    int to = from;
    while (to < gapCount && gapFirst[to] <= last) {
      to++;
    }
    if (from == to && gapCount == MAX_GAPS) {
      throw new IllegalStateException(
          "a range takes at most " + MAX_GAPS + " bounds across the date line");
    }
    long mergedFirst = from == to ? first : Math.min(first, gapFirst[from]);
    long mergedLast = from == to ? last : Math.max(last, gapLast[to - 1]);
    System.arraycopy(gapFirst, to, gapFirst, from + 1, gapCount - to);
    System.arraycopy(gapLast, to, gapLast, from + 1, gapCount - to);
    gapFirst[from] = mergedFirst;
    gapLast[from] = mergedLast;
    gapCount += 1 - (to - from);
  }

  int pieceCount() {
    return gapCount + 1;
  }

  /** Narrows a box to what lies before one gap and after the earlier ones. */
  void cutPiece(int number, Box piece) {
    if (number > 0) {
      piece.aboveKey(AXIS, gapLast[number - 1]);
    }
    if (number < gapCount) {
      piece.belowKey(AXIS, gapFirst[number]);
    }
  }
}
