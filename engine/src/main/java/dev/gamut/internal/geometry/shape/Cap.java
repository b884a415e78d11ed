package dev.gamut.internal.geometry.shape;

import dev.gamut.internal.geometry.exact.ExactNumber;
import dev.gamut.internal.geometry.exact.ExactPoint;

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

  private double latitude;
  private double longitude;
  private double cosine;
  private double halfAngle;
  private double halfChord;

  /** No point of the cap is further east or west of its centre, in degrees. */
  private double east;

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

  /** Takes the extremes of each factor of the haversine on its own. */
  @Override
  public int relate(Extent box) {
    double south = box.low[0] - latitude;
    double north = latitude - box.high[0];

    if (south > 2 * halfAngle + CLIP_MARGIN || north > 2 * halfAngle + CLIP_MARGIN) {
      return OUTSIDE;
    }
    // The box's middle and half its width, with the middle measured the short way round.
    double reach = (box.high[1] - box.low[1]) / 2;
    double middle = fold(box.low[1] + reach - longitude);
    if (middle - reach > east) {
      return OUTSIDE;
    }
    double nearest =
        haversine(
            Math.max(0, Math.max(south, north)),
            Math.max(0, middle - reach),
            cosine * cosine(box.magnitude(0)));
    if (nearest > outer(0)) {
      return OUTSIDE;
    }
    double farthest =
        haversine(
            Math.min(south, north),
            Math.min(180, middle + reach),
            cosine * cosine(Math.max(0, Math.max(box.low[0], -box.high[0]))));
    return farthest < inner(0) ? INSIDE : CROSSING;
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
  void clip(LeafPoints leaf) {
    double north = 2 * halfAngle + CLIP_MARGIN;
    if (2 * leaf.box.reach(0) > north) {
      leaf.clip(0, latitude - north, latitude + north);
    }
    if (2 * leaf.box.reach(1) > east && Math.abs(longitude) + east < Globe.MAX_LONGITUDE) {
      leaf.clip(1, longitude - east, longitude + east);
    }
  }

  /**
   * The haversine is (1 − p·c) / 2 for unit vectors p and c, so its curve follows from the second
   * derivatives of p. Two of its three terms are not negative within 90 degrees of the centre.
   */
  @Override
  void split(Extent box, Sketch sketch) {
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
    double perNorth = northSine * cosine(north) - Globe.roughSine(middle) * spread;
    double perEast = middleCosine * sway;
    double high = Math.toRadians(box.reach(0));
    double wide = Math.toRadians(box.reach(1));
    double rise = (Math.abs(northSine) + spread) * high + Math.abs(perEast) * wide;
    double twist = high * wide * (Math.abs(sway) + cosine * wide / 2);
    double curve = twist + (high * high + wide * wide * cosine * (middleCosine + high)) / 4;
    double error = 8 * Globe.ROUGH_ERROR * (atMiddle + rise + curve);
    boolean convex = atMiddle + rise + curve < 0.49 && 2 * Math.abs(eastward) + box.reach(1) < 89;
    sketch.split(
        Math.toRadians(perNorth),
        Math.toRadians(perEast),
        0,
        inner(0) - atMiddle - curve - error,
        outer(0) - atMiddle + (convex ? twist : curve) + error);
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
