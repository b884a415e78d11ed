package dev.gamut.bench.data;

/**
 * What a column's 32-bit integers stand for. The peers index the integers, their fastest exact
 * form; Gamut is given the type that a user would give it.
 */
public enum Unit {
  INTEGER,
  /** Degrees with five decimal places, as a whole number of 0.00001°. */
  DEGREES_E5,
  /** Degrees in steps of the {@link GeoGrid}: the latitude or longitude of a geo index. */
  GEO_STEPS,
  EPOCH_SECONDS;

  public boolean isDegrees() {
    return this == DEGREES_E5 || this == GEO_STEPS;
  }

  /** For units of degrees. Division rounds correctly, so it gives what the text would parse to. */
  public double degrees(int value) {
    return this == GEO_STEPS ? GeoGrid.degrees(value) : value / 1e5;
  }
}
