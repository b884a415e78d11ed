package dev.gamut.bench.data;

/**
 * What a column's 32-bit integers stand for. The peers index the integers, their fastest exact
 * form; Gamut is given the type that a user would give it.
 */
public enum Unit {
  INTEGER,
  /** Degrees with five decimal places, as a whole number of 0.00001°. */
  DEGREES_E5,
  EPOCH_SECONDS
}
