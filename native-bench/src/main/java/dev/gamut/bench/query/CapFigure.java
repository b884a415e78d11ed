package dev.gamut.bench.query;

/** A circle on the globe, whose scale is its radius in metres. */
record CapFigure(double centreLat, double centreLon) implements Figure {
  @Override
  public double scaleToReach(double lat, double lon) {
    return Near.metresBetween(centreLat, centreLon, lat, lon);
  }

  @Override
  public double reachDegrees(double scale) {
    return scale / Near.METRES_PER_DEGREE;
  }

  /** At no latitude of the cap is a degree of longitude shorter than at the one nearest a pole. */
  @Override
  public double lonReachDegrees(double scale) {
    double farthestLat = Math.abs(centreLat) + reachDegrees(scale);
    return farthestLat < 90 ? reachDegrees(scale) / Math.cos(Math.toRadians(farthestLat)) : 180;
  }

  @Override
  public QueryRange at(double scale) {
    return new Near(centreLat, centreLon, scale);
  }
}
