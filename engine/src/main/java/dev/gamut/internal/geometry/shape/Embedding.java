package dev.gamut.internal.geometry.shape;

/** The ways in which a point becomes a <i>site</i> in three dimensions. */
public enum Embedding {
  /** The first three axes as they are. */
  SPACE,
  /** (x, y, x² + y²), where circles are halfspaces. */
  PARABOLOID,
  /** Latitude and longitude are projected to the plane by {@link Globe}, and then lifted. */
  GLOBE
}
