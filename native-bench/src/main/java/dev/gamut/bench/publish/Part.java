package dev.gamut.bench.publish;

import java.util.List;
import java.util.Locale;

/** A share of the manual's figures that is measured, and then written, as a whole. */
public enum Part {
  ONE_AXIS(1),
  TWO_AXES(2),
  THREE_AXES(3),
  SHAPES(2),
  SHAPES_AND_TIME(3),
  CURVE(2);

  /** Another name for {@link #TWO_AXES}. */
  private static final String CELLS = "cells";

  private final int axes;

  Part(int axes) {
    this.axes = axes;
  }

  /** Reads a name as {@link #toString} writes it, or throws IllegalArgumentException. */
  public static Part named(String name) {
    for (Part part : values()) {
      if (part.toString().equalsIgnoreCase(name)) {
        return part;
      }
    }
    if (name.equalsIgnoreCase(CELLS)) {
      return TWO_AXES;
    }
    throw new IllegalArgumentException(
        "unknown part '%s'; expected one of %s".formatted(name, List.of(values())));
  }

  public int axes() {
    return axes;
  }

  public boolean isOfShapes() {
    return this == SHAPES || this == SHAPES_AND_TIME;
  }

  /** The engines that the part builds, in the order of a result's costs. */
  public List<String> engines() {
    if (this == CURVE) {
      return Curve.ENGINES;
    }
    return isOfShapes() ? ShapeTrial.ENGINES : CellsTrial.ENGINES;
  }

  /** The name on the command line, and that of the part's region of the benchmark page. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
