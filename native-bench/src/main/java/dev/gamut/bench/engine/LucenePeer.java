package dev.gamut.bench.engine;

import dev.gamut.bench.data.Dataset;
import dev.gamut.bench.query.AnswerRows;
import dev.gamut.bench.query.GeoPolygon;
import dev.gamut.bench.query.QueryKind;
import dev.gamut.bench.query.QueryRange;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Lucene as an engine: an index, one of the ways to search it, and a tally of what that finds. */
final class LucenePeer implements Engine {
  /** The greatest error that the documentation of SloppyMath.haversinMeters admits. */
  private static final double DISTANCE_TOLERANCE_METRES = 0.4;

  private final String name;
  private final LuceneIndex index;
  private final PeerTally tally;
  private final LuceneSearch search;

  /** Places are stored as Lucene stores them, and other points as {@code axes} encode them. */
  LucenePeer(
      String name,
      EngineSpec.Family family,
      Dataset data,
      List<LuceneAxis> axes,
      PeerOrder order,
      Path folder)
      throws IOException {
    this.name = name;
    tally = new PeerTally(data.colorCount());
    if (data.isGeo()) {
      index = LuceneIndex.ofPlaces(order, folder);
      search =
          family == EngineSpec.Family.LUCENE_QUERY
              ? new LuceneGeoQueries(index, tally)
              : new LuceneGeoVisitor(index, tally);
    } else {
      List<IntUnaryOperator> encoders =
          axes.stream().<IntUnaryOperator>map(axis -> axis::encode).toList();
      index = new LuceneIndex(order, encoders, folder);
      search = new LuceneBoxVisitor(axes.toArray(LuceneAxis[]::new), index, tally);
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Cost cost() {
    return index.cost();
  }

  @Override
  public boolean isTimeBounded() {
    return true;
  }

  @Override
  public double distanceToleranceMetres() {
    return DISTANCE_TOLERANCE_METRES;
  }

  @Override
  public void prepare(GeoPolygon outline) {
    try {
      search.prepare(outline);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void query(QueryKind kind, QueryRange range, AnswerRows rows) {
    try {
      search.count(range);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    tally.drainTo(kind, rows);
  }

  @Override
  public void close() {
    index.close();
  }
}
