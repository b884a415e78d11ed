package dev.gamut.bench.data;

/**
 * Degrees in steps of 360 / 2^31, under 2 cm. Each step is an exact double and a value that Lucene
 * stores without rounding, so every engine holds the very same points.
 */
public final class GeoGrid {
  public static final int QUARTER_TURN_STEPS = 1 << 29;

  private static final double STEP_DEGREES = 360.0 / (1L << 31);

  private GeoGrid() {}

  public static double degrees(int steps) {
    return steps * STEP_DEGREES;
  }

  public static int latitudeSteps(double degrees) {
    return nearestStep(degrees, QUARTER_TURN_STEPS);
  }

  public static int longitudeSteps(double degrees) {
    return nearestStep(degrees, 2 * QUARTER_TURN_STEPS);
  }

  /** For a polygon's vertex, which unlike a point may lie at 90° north or 180° east. */
  public static int vertexSteps(double degrees) {
    return (int) Math.round(degrees / STEP_DEGREES);
  }

  /** Lucene has no value for 90° north or 180° east, so the last step is one short of them. */
  private static int nearestStep(double degrees, int limitSteps) {
    return Math.min(vertexSteps(degrees), limitSteps - 1);
  }
}
