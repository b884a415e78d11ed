package dev.gamut.tools.range;

import dev.gamut.Polygon;
import dev.gamut.QueryCursor;
import dev.gamut.tools.message.UsageException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A polygon. One beside {@code --queries} may be asked for with both kinds of edges. */
final class PolygonCondition implements Condition {
  private final String source;
  private final String wkt;
  private final List<String> remarks;
  private final Polygon polygon;
  private final boolean shortEdges;
  private @Nullable PolygonCondition shortened;
  private boolean examined;

  private PolygonCondition(
      String source, String wkt, List<String> remarks, Polygon polygon, boolean shortEdges) {
    this.source = source;
    this.wkt = wkt;
    this.remarks = remarks;
    this.polygon = polygon;
    this.shortEdges = shortEdges;
  }

  /**
   * Reads well-known text, or throws a {@link UsageException}.
   *
   * @param source what warnings call the polygon
   * @param remarks warnings from the reading of its file
   */
  static PolygonCondition of(String source, String wkt, List<String> remarks) {
    try {
      return new PolygonCondition(source, wkt, remarks, Polygon.fromWkt(wkt), false);
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public void applyTo(QueryCursor cursor) {
    cursor.within(polygon);
  }

  @Override
  public Condition withShortEdges() {
    if (shortened == null) {
      shortened = new PolygonCondition(source, wkt, remarks, polygon.withShortEdges(), true);
    }
    return shortened;
  }

  @Override
  public void warn(RangeWarnings warnings) {
    if (!examined) {
      examined = true;
      for (String remark : remarks) {
        warnings.once(source + ": " + remark);
      }
      warnings.examine(source, wkt, shortEdges);
    }
  }
}
