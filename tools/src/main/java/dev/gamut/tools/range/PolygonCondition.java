package dev.gamut.tools.range;

import dev.gamut.Polygon;
import dev.gamut.QueryCursor;
import org.jspecify.annotations.Nullable;

/** A {@code --polygon}. One beside {@code --queries} may be asked for with both kinds of edges. */
final class PolygonCondition implements Condition {
  private final String wkt;
  private final Polygon polygon;
  private final boolean shortEdges;
  private @Nullable PolygonCondition shortened;
  private boolean examined;

  PolygonCondition(String wkt) {
    this(wkt, Polygon.fromWkt(wkt), false);
  }

  private PolygonCondition(String wkt, Polygon polygon, boolean shortEdges) {
    this.wkt = wkt;
    this.polygon = polygon;
    this.shortEdges = shortEdges;
  }

  @Override
  public void applyTo(QueryCursor cursor) {
    cursor.within(polygon);
  }

  @Override
  public Condition withShortEdges() {
    if (shortened == null) {
      shortened = new PolygonCondition(wkt, polygon.withShortEdges(), true);
    }
    return shortened;
  }

  @Override
  public void warn(PolygonWarnings warnings) {
    if (!examined) {
      examined = true;
      warnings.examine(wkt, shortEdges);
    }
  }
}
