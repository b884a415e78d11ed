package dev.gamut.bench.engine;

import dev.gamut.bench.query.GeoPolygon;
import dev.gamut.bench.query.Near;
import dev.gamut.bench.query.QueryRange;
import java.io.IOException;
import java.util.IdentityHashMap;
import java.util.Objects;
import org.apache.lucene.document.LatLonPoint;
import org.apache.lucene.geo.Polygon;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.BulkScorer;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.LeafCollector;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.Scorable;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;

/**
 * LatLonPoint's distance and polygon queries as they ship, with no scores and no query cache. A
 * polygon is prepared as far as its weight, which holds its edge tree and look-up grid.
 */
final class LuceneGeoQueries extends LuceneSearch implements LeafCollector {
  private final IndexSearcher searcher;
  private final LeafReaderContext segment;
  private final IdentityHashMap<GeoPolygon, Weight> polygons = new IdentityHashMap<>();

  LuceneGeoQueries(LuceneIndex index, PeerTally tally) throws IOException {
    super(index, tally);
    searcher = new IndexSearcher(index.segment());
    searcher.setQueryCache(null);
    segment = index.segment().getContext();
  }

  @Override
  void prepare(GeoPolygon outline) throws IOException {
    Polygon[] members = LuceneShape.polygonsOf(outline);
    polygons.put(outline, weightOf(LatLonPoint.newPolygonQuery(LuceneIndex.POINT_FIELD, members)));
  }

  @Override
  void find(QueryRange range) throws IOException {
    Weight weight =
        range instanceof Near near
            ? weightOf(
                LatLonPoint.newDistanceQuery(
                    LuceneIndex.POINT_FIELD, near.lat(), near.lon(), near.metres()))
            : Objects.requireNonNull(polygons.get((GeoPolygon) range));
    BulkScorer scorer = weight.bulkScorer(segment);
    if (scorer != null) {
      scorer.score(this, null, 0, DocIdSetIterator.NO_MORE_DOCS);
    }
  }

  private Weight weightOf(Query query) throws IOException {
    return searcher.createWeight(searcher.rewrite(query), ScoreMode.COMPLETE_NO_SCORES, 1);
  }

  @Override
  public void setScorer(Scorable scorer) {}

  @Override
  public void collect(int doc) throws IOException {
    offer(doc, 1);
  }
}
