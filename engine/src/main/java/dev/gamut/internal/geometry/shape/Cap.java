package dev.gamut.internal.geometry.shape;

import dev.gamut.internal.geometry.exact.ExactNumber;
import dev.gamut.internal.geometry.exact.ExactPoint;
import dev.gamut.internal.geometry.exact.Rounding;

/**
 * The places within a great-circle distance of a centre: those whose chord to it, between the
 * points that {@link Globe} puts on the sphere, is short enough.
 *
 * <p>The filter works on the haversine, the square of half the chord on the unit sphere.
 */
final class Cap extends RoundShape {
  /** More than the projection, or a rounded angle, moves half a chord. */
  private static final double LEAST_SLACK = 1e-13;

  /** Half a chord changes by at most this when a point moves by a degree on one axis. */
  private static final double SLACK_PER_DEGREE = Math.PI / 360;

  /** Degrees added to the box around a cap, for what rounding does to it. */
  private static final double CLIP_MARGIN = 1e-9;

  /** Radians in a degree. */
  private static final double RADIAN = Math.PI / 180;

  private double latitude;
  private double longitude;
  private double cosine;
  private double halfAngle;
  private double halfChord;

  /** No point of the cap is further east or west of its centre, in degrees. */
  private double east;

  /** {@link #inner} and {@link #outer} for exact coordinates. */
  private double inner;

  private double outer;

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
    double north = 2 * halfAngle + CLIP_MARGIN;
    double poleward = Math.abs(latitude) + north;
    east =
        poleward < 89
            ? north / cosine(poleward) * (1 + 2 * Globe.ROUGH_ERROR)
            : Double.POSITIVE_INFINITY;
    inner = inner(0);
    outer = outer(0);
    forgetPlane();
    return this;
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

  /**
   * Takes the extremes of each factor of the haversine on its own. No branch, which would be a coin
   * toss.
   */
  @Override
  public int relate(Extent box) {
    double tall = (box.high[0] - box.low[0]) / 2;
    double wide = (box.high[1] - box.low[1]) / 2;
    double middle = box.low[0] + tall;
    double northward = Math.abs(middle - latitude);
    double eastward = fold(box.low[1] + wide - longitude);
    double nearest =
        haversine(
            Rounding.positivePart(northward - tall),
            Rounding.positivePart(eastward - wide),
            cosine * cosine(Math.abs(middle) + tall));
    double farthest =
        haversine(
            northward + tall,
            180 - Rounding.positivePart(180 - eastward - wide),
            cosine * cosine(Rounding.positivePart(Math.abs(middle) - tall)));
    // The nearest is far too low for a box that reaches a pole, so the cap's own box helps.
    int beyond = isNegative(east - (eastward - wide));
    return CROSSING + (beyond | isNegative(outer - nearest)) - isNegative(farthest - inner);
  }

  @Override
  double measure(double pointLatitude, double pointLongitude) {
    return haversine(
        pointLatitude - latitude, fold(pointLongitude - longitude), cosine * cosine(pointLatitude));
  }

  @Override
  double inner(double error) {
    double reach = halfChord * (1 - 4 * Globe.ROUGH_ERROR) - LEAST_SLACK - error * SLACK_PER_DEGREE;
    return reach > 0 ? reach * reach : 0;
  }

  @Override
  double outer(double error) {
    double reach = halfChord * (1 + 4 * Globe.ROUGH_ERROR) + LEAST_SLACK + error * SLACK_PER_DEGREE;
    return reach * reach;
  }

  @Override
  void limit(LeafPoints leaf) {
    double north = 2 * halfAngle + CLIP_MARGIN;
    double sideways = Math.abs(longitude) + east < Globe.MAX_LONGITUDE ? east : Double.MAX_VALUE;
    leaf.limit(0, latitude - north, latitude + north);
    leaf.limit(1, longitude - sideways, longitude + sideways);
  }

  /** What the series leaves out is at most a sixth of the greatest third derivatives in the box. */
  @Override
  void split(Extent box, Sieve sieve, double inner, double outer) {
    double middle = box.middle(0);
    double north = (middle - latitude) / 2;
    double turn = box.middle(1) - longitude;
    double eastward = (turn > 180 ? turn - 360 : turn < -180 ? turn + 360 : turn) / 2;
    double northSine = Globe.roughSine(north);
    double eastSine = Globe.roughSine(eastward);
    double middleCosine = cosine(middle);
    double spread = cosine * eastSine * eastSine;
    double sway = cosine * eastSine * cosine(eastward);
    double atMiddle = northSine * northSine + middleCosine * spread;
    double middleSine = Globe.roughSine(middle);
    double high = box.reach(0) * RADIAN;
    double wide = box.reach(1) * RADIAN;
    double steepestEast = (Math.abs(sway) + cosine * wide / 2) * (middleCosine + high);
    double leftOut =
        (high * (high * high + 3 * cosine * wide * wide) / 2
                + wide * (wide * wide + 3 * high * high) * steepestEast)
            * (1.0 / 5.9);
    double magnitude =
        atMiddle + (Math.abs(northSine) + spread + high) * high + (steepestEast + high) * wide;
    double error = leftOut + 8 * Globe.ROUGH_ERROR * magnitude;
    sieve.splitCurved(
        (northSine * cosine(north) - middleSine * spread) * RADIAN,
        middleCosine * sway * RADIAN,
        (0.5 - atMiddle) * (RADIAN * RADIAN / 2),
        -middleSine * sway * (RADIAN * RADIAN),
        middleCosine * (cosine / 2 - spread) * (RADIAN * RADIAN / 2),
        inner - atMiddle - error,
        outer - atMiddle + error);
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
