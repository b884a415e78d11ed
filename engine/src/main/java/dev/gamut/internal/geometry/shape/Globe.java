package dev.gamut.internal.geometry.shape;

/**
 * Latitude and longitude in degrees, and their stereographic projection from the north pole.
 *
 * <p>Rounded unit vectors are not on the sphere, so a chord test on them is not a halfspace. Any
 * pair of doubles in the plane, though, stands for a point exactly on it, here within 10 nm of the
 * true one. Files hold these pairs, so the arithmetic is part of the format.
 */
public final class Globe {
  public static final int MAX_LATITUDE = 90;
  public static final int MAX_LONGITUDE = 180;
  static final double RADIUS_METRES = 6_371_008.8;

  /** The most that {@link #roughSine} is off by, relative to its value. */
  static final double ROUGH_ERROR = 1e-8;

  private static final double RADIANS_PER_DEGREE = Math.PI / 180;

  private Globe() {}

  /** Refuses a latitude, on axis 0, or a longitude, on axis 1, that is off the globe. */
  public static void check(int axis, double degrees) {
    int limit = axis == 0 ? MAX_LATITUDE : MAX_LONGITUDE;
    if (!(Math.abs(degrees) <= limit)) {
      throw new IllegalArgumentException(
          "a "
              + (axis == 0 ? "latitude" : "longitude")
              + " must be from -"
              + limit
              + " to "
              + limit
              + ", not "
              + degrees);
    }
  }

  static double x(double latitude, double longitude) {
    return latitude == MAX_LATITUDE ? 0x1p60 : reach(latitude) * sine(90 - Math.abs(longitude));
  }

  static double y(double latitude, double longitude) {
    double folded =
        Math.abs(longitude) <= 90 ? longitude : Math.copySign(180, longitude) - longitude;
    return latitude == MAX_LATITUDE ? 0 : reach(latitude) * sine(folded);
  }

  private static double reach(double latitude) {
    return sine((90 + latitude) / 2) / sine((90 - latitude) / 2);
  }

  /** For -90 to 90 degrees. Math.sin differs between JVMs, and StrictMath.sin may allocate. */
  static double sine(double degrees) {
    double angle = degrees * RADIANS_PER_DEGREE;
    double sum = 1;
    for (int power = 23; power > 1; power -= 2) {
      sum = 1 - sum * (angle * angle / (power * (power - 1)));
    }
    return angle * sum;
  }

  /** For -90 to 90 degrees, and for filters: a minimax polynomial, which needs no branch. */
  static double roughSine(double degrees) {
    double square = degrees * degrees;
    double head = 1.74532924272e-2 - square * 8.86095624958e-7;
    double tail = 1.34955171004e-11 - square * (9.7716848687e-17 - square * 3.91009560812e-22);
    return degrees * (head + square * square * tail);
  }
}
