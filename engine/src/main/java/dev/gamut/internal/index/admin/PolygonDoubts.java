package dev.gamut.internal.index.admin;

import dev.gamut.internal.geometry.polygon.Crossings;
import dev.gamut.internal.geometry.polygon.LongEdges;
import dev.gamut.internal.geometry.polygon.Outline;
import dev.gamut.internal.geometry.polygon.Wkt;
import org.jspecify.annotations.Nullable;

/** What in a polygon has a meaning, but perhaps not the one that its author had in mind. */
public final class PolygonDoubts {
  private final Outline outline;

  /** Takes well-known text that {@code Polygon.fromWkt} accepts. */
  public PolygonDoubts(String wkt) {
    this.outline = new Outline(Wkt.read(wkt));
  }

  /** Names an edge of more than 180 degrees, but for one from -180 to 180. Null if none is. */
  public @Nullable String longEdge() {
    return LongEdges.describeFirst(outline.inPlane());
  }

  /** Names two edges of one member that cross. Null if none are found. */
  public @Nullable String crossing(boolean shortEdges) {
    return shortEdges
        ? Crossings.describeOnMap(outline.withShortEdges().onGlobe())
        : Crossings.describeInPlane(outline.inPlane());
  }
}
