package dev.gamut.bench.query;

/** A shape with a centre on the globe but no size yet. It grows outward with its scale. */
interface Figure {
  /** The least scale at which the figure holds a place. */
  double scaleToReach(double lat, double lon);

  /** A bound on how many degrees north or south of its centre the figure reaches. */
  double reachDegrees(double scale);

  /** The same to the east or west. */
  double lonReachDegrees(double scale);

  QueryRange at(double scale);
}
