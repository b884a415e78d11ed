package dev.gamut.tools.range;

import dev.gamut.internal.index.admin.PolygonDoubts;
import java.util.function.Consumer;

/** Warns of long edges and of crossings, once each however many polygons a command has. */
public final class PolygonWarnings {
  private final Consumer<String> warn;
  private boolean seeksLongEdge;
  private boolean seeksCrossing = true;

  /** Edges can be too long only on a geo index. */
  public PolygonWarnings(boolean geo, Consumer<String> warn) {
    this.warn = warn;
    this.seeksLongEdge = geo;
  }

  void examine(String wkt, boolean shortEdges) {
    boolean mayBeLong = seeksLongEdge && !shortEdges;
    if (!mayBeLong && !seeksCrossing) {
      return;
    }
    PolygonDoubts doubts = new PolygonDoubts(wkt);
    String longEdge = mayBeLong ? doubts.longEdge() : null;
    if (longEdge != null) {
      seeksLongEdge = false;
      warn.accept(
          "--polygon: "
              + longEdge
              + " spans more than 180 degrees of longitude; if it should take the short way round,"
              + " add --short-edges");
    }
    String crossing = seeksCrossing ? doubts.crossing(shortEdges) : null;
    if (crossing != null) {
      seeksCrossing = false;
      warn.accept(
          "--polygon: " + crossing + "; what is enclosed an even number of times is left out");
    }
  }
}
