package dev.gamut.tools.bench;

import java.util.Locale;

/** The size of a range. On two axes the boxes are 1% × 1%, 10% × 10%, 50% × 50% and 0.01% × 90%. */
public enum Window {
  SMALL(0.0001),
  MEDIUM(0.01),
  WIDE(0.25),
  THIN(0.0001);

  private static final double THIN_LENGTH = 0.9;

  private final double pointShare;

  Window(double pointShare) {
    this.pointShare = pointShare;
  }

  /** The share of the points inside; for a box, if the axes are independent. */
  double pointShare() {
    return pointShare;
  }

  /** The share of one axis's ranks that a box on so many axes covers. */
  double axisShare(int axis, int axisCount) {
    if (this == THIN) {
      return axis == 0 ? pointShare : THIN_LENGTH;
    }
    return Math.pow(pointShare, 1.0 / axisCount);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
