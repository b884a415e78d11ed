package dev.gamut.internal.geometry.polygon;

import static dev.gamut.internal.geometry.polygon.MapCopies.HALF_TURN;

import org.jspecify.annotations.Nullable;

/** Finds edges that go the long way round the globe, which their author seldom means. */
public final class LongEdges {
  private LongEdges() {}

  /** Describes an edge of more than 180 degrees, but for one from -180 to 180. Null if none is. */
  public static @Nullable String describeFirst(Members members) {
    for (Edges edges : members.all()) {
      for (int edge = 0; edge < edges.count(); edge++) {
        if (Math.abs(edges.x2(edge) - edges.x1(edge)) > HALF_TURN
            && !(isDateLine(edges.x1(edge)) && isDateLine(edges.x2(edge)))) {
          return edges.describe(edge);
        }
      }
    }
    return null;
  }

  private static boolean isDateLine(double longitude) {
    return Math.abs(Math.abs(longitude) - HALF_TURN) <= Outline.OVERHANG;
  }
}
