package dev.gamut.bench.engine;

import dev.gamut.bench.query.GeoPolygon;
import dev.gamut.bench.query.GeoRing;
import dev.gamut.bench.query.Near;
import java.util.List;
import org.apache.lucene.geo.Component2D;
import org.apache.lucene.geo.GeoEncodingUtils;
import org.apache.lucene.geo.GeoEncodingUtils.Component2DPredicate;
import org.apache.lucene.geo.GeoUtils;
import org.apache.lucene.geo.LatLonGeometry;
import org.apache.lucene.geo.Polygon;
import org.apache.lucene.geo.Rectangle;
import org.apache.lucene.index.PointValues.Relation;
import org.apache.lucene.util.SloppyMath;

/** Lucene's own geometry for a shape on the globe. */
sealed interface LuceneShape {
  /** Takes a cell in degrees. */
  Relation relate(double minLat, double maxLat, double minLon, double maxLon);

  boolean contains(int encodedLat, int encodedLon);

  static Polygon[] polygonsOf(GeoPolygon outline) {
    return outline.members().stream().map(LuceneShape::polygonOf).toArray(Polygon[]::new);
  }

  private static Polygon polygonOf(List<GeoRing> member) {
    Polygon[] holes =
        member.stream().skip(1).map(hole -> polygonOf(List.of(hole))).toArray(Polygon[]::new);
    return new Polygon(member.get(0).latDegrees(), member.get(0).lonDegrees(), holes);
  }

  /** A polygon's edge tree and look-up grid. */
  record Area(Component2D edges, Component2DPredicate grid) implements LuceneShape {
    static Area of(GeoPolygon outline) {
      Component2D edges = LatLonGeometry.create(polygonsOf(outline));
      return new Area(edges, GeoEncodingUtils.createComponentPredicate(edges));
    }

    @Override
    public Relation relate(double minLat, double maxLat, double minLon, double maxLon) {
      return edges.relate(minLon, maxLon, minLat, maxLat);
    }

    @Override
    public boolean contains(int encodedLat, int encodedLon) {
      return grid.test(encodedLat, encodedLon);
    }
  }

  /**
   * A circle, for one query. Lucene's query builds a look-up grid first, which is most of a small
   * query's time and does not pay off in a wide one, so this computes every distance instead.
   */
  final class Distance implements LuceneShape {
    private final Near near;
    private final Rectangle bounds;
    private final double sortKey;
    private final double axisLat;

    Distance(Near near) {
      this.near = near;
      bounds = Rectangle.fromPointDistance(near.lat(), near.lon(), near.metres());
      sortKey = GeoUtils.distanceQuerySortKey(near.metres());
      axisLat = Rectangle.axisLat(near.lat(), near.metres());
    }

    @Override
    public Relation relate(double minLat, double maxLat, double minLon, double maxLon) {
      return missesBounds(minLat, maxLat, minLon, maxLon)
          ? Relation.CELL_OUTSIDE_QUERY
          : GeoUtils.relate(
              minLat, maxLat, minLon, maxLon, near.lat(), near.lon(), sortKey, axisLat);
    }

    @Override
    public boolean contains(int encodedLat, int encodedLon) {
      double lat = GeoEncodingUtils.decodeLatitude(encodedLat);
      double lon = GeoEncodingUtils.decodeLongitude(encodedLon);
      return !missesBounds(lat, lat, lon, lon)
          && SloppyMath.haversinSortKey(lat, lon, near.lat(), near.lon()) <= sortKey;
    }

    private boolean missesBounds(double minLat, double maxLat, double minLon, double maxLon) {
      if (maxLat < bounds.minLat || minLat > bounds.maxLat) {
        return true;
      }
      return bounds.crossesDateline()
          ? maxLon < bounds.minLon && minLon > bounds.maxLon
          : maxLon < bounds.minLon || minLon > bounds.maxLon;
    }
  }
}
