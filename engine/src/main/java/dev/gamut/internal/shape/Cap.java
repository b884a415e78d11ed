package dev.gamut.internal.shape;

import dev.gamut.internal.exact.ExactNumber;
import dev.gamut.internal.exact.ExactPoint;

/**
 * The places within a great-circle distance of a centre: those whose chord to it, between the
 * points that {@link Globe} puts on the sphere, is short enough.
 *
 * <p>The filter works on the haversine, the square of half the chord on the unit sphere.
 */
public final class Cap extends PlaneShape {
  /** More than the projection, or a rounded angle, moves half a chord. */
  private static final double LEAST_SLACK = 1e-13;

  /** Half a chord changes by at most this when a point moves by a degree on one axis. */
  private static final double SLACK_PER_DEGREE = Math.PI / 360;

  private double latitude;
  private double longitude;
  private double cosine;
  private double halfAngle;
  private double halfChord;

  Cap(boolean[] holdsDoubles, Plane plane) {
    super(new SiteFormat(Embedding.GLOBE, holdsDoubles), plane);
  }

  Cap set(double latitude, double longitude, double metres) {
    Globe.check(0, latitude);
    Globe.check(1, longitude);
    checkRadius(metres);
    this.latitude = latitude;
    this.longitude = longitude;
    cosine = cosine(latitude);
    halfAngle = Math.min(90, metres * (90 / Math.PI / Globe.RADIUS_METRES));
    halfChord = Globe.roughSine(halfAngle);
    forgetPlane();
    return this;
  }

  @Override
  public int axisCount() {
    return 2;
  }

  /**
   * Projected points p and c have the haversine |p − c|² / ((1 + |p|²)(1 + |c|²)). For it to be at
   * most h, with k = h(1 + |c|²): −2c·p + (1 − k)|p|² ≤ k − |c|².
   */
  @Override
  void writePlane(Plane plane) {
    // Near the antipode a sine is too flat to tell millimetres, but one less a cosine is not.
    ExactNumber k = plane.limit.set(Globe.sine(Math.min(halfAngle, 90 - halfAngle)));
    k.setProduct(k, k);
    if (halfAngle > 45) {
      k.negate().add(plane.term.set(1));
    }
    ExactPoint normal = plane.normal;
    normal.x.set(Globe.x(latitude, longitude));
    normal.y.set(Globe.y(latitude, longitude));
    k.setProduct(k, plane.term.set(1).add(normal.lift().z));
    plane.term.set(1).subtract(k);
    k.subtract(normal.z);
    normal.x.add(normal.x).negate();
    normal.y.add(normal.y).negate();
    normal.z.set(plane.term);
  }

  /** Takes the extremes of each factor of the haversine on its own. */
  @Override
  public int relate(Sketch sketch) {
    double south = sketch.low[0] - latitude;
    double north = latitude - sketch.high[0];
    // The box's middle and half its width, with the middle measured the short way round.
    double reach = (sketch.high[1] - sketch.low[1]) / 2;
    double middle = fold(sketch.low[1] + reach - longitude);
    double nearest =
        haversine(
            Math.max(0, Math.max(south, north)),
            Math.max(0, middle - reach),
            cosine * cosine(sketch.magnitude(0)));
    if (nearest > outer(LEAST_SLACK)) {
      return OUTSIDE;
    }
    double farthest =
        haversine(
            Math.min(south, north),
            Math.min(180, middle + reach),
            cosine * cosine(Math.max(0, Math.max(sketch.low[0], -sketch.high[0]))));
    return farthest < inner(LEAST_SLACK) ? INSIDE : CROSSING;
  }

  // Three loops, since C2 vectorises only short ones.
  @Override
  public void classify(Sketch sketch) {
    double[] latitudes = sketch.values[0];
    double[] longitudes = sketch.values[1];
    double[] sums = sketch.measures;
    double centreLatitude = latitude;
    double centreLongitude = longitude;
    double centreCosine = cosine;
    for (int i = 0; i < Sketch.POINTS; i++) {
      sums[i] = haversine(fold(longitudes[i] - centreLongitude));
    }
    for (int i = 0; i < Sketch.POINTS; i++) {
      sums[i] *= centreCosine * cosine(latitudes[i]);
    }
    for (int i = 0; i < Sketch.POINTS; i++) {
      sums[i] += haversine(latitudes[i] - centreLatitude);
    }
    double slack = LEAST_SLACK + (sketch.error[0] + sketch.error[1]) * SLACK_PER_DEGREE;
    sketch.split(sums, inner(slack), outer(slack));
  }

  private double inner(double slack) {
    double reach = Math.max(0, halfChord * (1 - 4 * Globe.ROUGH_ERROR) - slack);
    return reach * reach;
  }

  private double outer(double slack) {
    double reach = halfChord * (1 + 4 * Globe.ROUGH_ERROR) + slack;
    return reach * reach;
  }

  /** A difference of longitudes as 0 to 180 degrees. */
  private static double fold(double degrees) {
    return 180 - Math.abs(180 - Math.abs(degrees));
  }

  private static double cosine(double latitude) {
    return Globe.roughSine(90 - Math.abs(latitude));
  }

  private static double haversine(double latitudes, double longitudes, double cosines) {
    return haversine(latitudes) + cosines * haversine(longitudes);
  }

  private static double haversine(double degrees) {
    double sine = Globe.roughSine(degrees * 0.5);
    return sine * sine;
  }
}
