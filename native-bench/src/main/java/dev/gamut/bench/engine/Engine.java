package dev.gamut.bench.engine;

import dev.gamut.bench.query.AnswerRows;
import dev.gamut.bench.query.During;
import dev.gamut.bench.query.GeoPolygon;
import dev.gamut.bench.query.Near;
import dev.gamut.bench.query.QueryKind;
import dev.gamut.bench.query.QueryRange;
import java.io.Serializable;
import java.util.List;

/** An index over one data set, ready for queries from one thread. */
public interface Engine extends AutoCloseable {
  /** What an index took to build (0 if it was there already), and its size on disk or in memory. */
  record Cost(long buildNanos, long bytes) implements Serializable {}

  String name();

  /** Nothing, for a reference that has no index. */
  default Cost cost() {
    return new Cost(0, 0);
  }

  /** Whether the engine gets a limited time in a cell, instead of every query of the rotation. */
  default boolean isTimeBounded() {
    return false;
  }

  /** The same for the timing alone. An engine that is bounded only there is checked in full. */
  default boolean hasBoundedTurns() {
    return isTimeBounded();
  }

  /**
   * How far from the border of a {@link Near} a point may be and still be put on the wrong side.
   */
  default double distanceToleranceMetres() {
    return 0;
  }

  /** Does afresh the work that a user would do once for a polygon. Precedes its queries. */
  default void prepare(GeoPolygon outline) {}

  /** Whether a polygon's first query may do some of the work of {@link #prepare}. */
  default boolean mayPrepareOnFirstUse() {
    return false;
  }

  /** Prepares the polygons among {@code ranges}. */
  default void prepareAll(List<QueryRange> ranges) {
    for (QueryRange range : ranges) {
      QueryRange shape = range instanceof During during ? during.shape() : range;
      if (shape instanceof GeoPolygon outline) {
        prepare(outline);
      }
    }
  }

  /** Adds the whole answer to {@code rows}. The range is of a geometry that the family answers. */
  void query(QueryKind kind, QueryRange range, AnswerRows rows);

  @Override
  default void close() {}
}
