package dev.gamut.bench.query;

import dev.gamut.bench.data.Dataset;
import java.util.function.IntPredicate;

/** The closed part of space that a query asks about. Immutable. */
public sealed interface QueryRange
    permits BoxRange, CircleRange, During, HalfspaceRange, Near, GeoPolygon {
  /** Tells which rows lie in the range. This is the scan's test, and no engine may use it. */
  IntPredicate rowTest(Dataset data);
}
