package dev.gamut;

import dev.gamut.internal.index.Tuning;

/** Lets tests in other packages set a builder's parameters, which the API does not offer. */
public final class Tunings {
  private Tunings() {}

  public static void apply(IndexBuilder builder, Tuning tuning) {
    builder.tuning(tuning);
  }
}
