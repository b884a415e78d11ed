package dev.gamut.bench.engine;

import dev.gamut.bench.query.During;
import dev.gamut.bench.query.GeoPolygon;
import dev.gamut.bench.query.Near;
import dev.gamut.bench.query.QueryRange;
import java.io.IOException;
import java.util.IdentityHashMap;
import java.util.Objects;
import org.apache.lucene.geo.GeoEncodingUtils;
import org.apache.lucene.index.PointValues.Relation;

/** Finds the documents in a shape on the globe, by the tests of LatLonPoint's own queries. */
final class LuceneGeoVisitor extends LuceneVisitor {
  private final IdentityHashMap<GeoPolygon, LuceneShape> polygons = new IdentityHashMap<>();
  private LuceneShape shape = new LuceneShape.Distance(new Near(0, 0, 0));

  LuceneGeoVisitor(LuceneIndex index, PeerTally tally) throws IOException {
    super(index, tally);
  }

  @Override
  void prepare(GeoPolygon outline) {
    polygons.put(outline, LuceneShape.Area.of(outline));
  }

  @Override
  void find(QueryRange range) throws IOException {
    if (range instanceof During during) {
      restrictTo(during.period());
      shape = shapeOf(during.shape());
    } else {
      shape = shapeOf(range);
    }
    intersect();
  }

  private LuceneShape shapeOf(QueryRange range) {
    return range instanceof Near near
        ? new LuceneShape.Distance(near)
        : Objects.requireNonNull(polygons.get((GeoPolygon) range));
  }

  @Override
  public Relation compare(byte[] packedMin, byte[] packedMax) {
    return shape.relate(
        GeoEncodingUtils.decodeLatitude(coordinate(packedMin, 0)),
        GeoEncodingUtils.decodeLatitude(coordinate(packedMax, 0)),
        GeoEncodingUtils.decodeLongitude(coordinate(packedMin, 1)),
        GeoEncodingUtils.decodeLongitude(coordinate(packedMax, 1)));
  }

  @Override
  int oneIfInside(byte[] packedPoint) {
    return shape.contains(coordinate(packedPoint, 0), coordinate(packedPoint, 1)) ? 1 : 0;
  }
}
