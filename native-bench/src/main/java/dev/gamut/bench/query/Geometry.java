package dev.gamut.bench.query;

/** The sort of ranges that a workload is queried with, which decides the engines that can run. */
public enum Geometry {
  BOXES,
  /** {@link CircleRange} and {@link HalfspaceRange}. */
  EUCLIDEAN,
  /** {@link Near} and {@link GeoPolygon}, on a geo index. */
  GLOBE,
  /** {@link During}. */
  GLOBE_AND_TIME
}
