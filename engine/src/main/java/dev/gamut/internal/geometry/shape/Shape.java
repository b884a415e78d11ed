package dev.gamut.internal.geometry.shape;

/** A closed set on the first axes, set anew for each query. Not thread-safe. */
public abstract sealed class Shape permits PlaneShape, PolygonShape {
  public static final int INSIDE = 0;
  public static final int CROSSING = 1;
  public static final int OUTSIDE = 2;
  static final int MAX_AXES = 3;

  /** How many axes it looks at. */
  public abstract int axisCount();

  /** Where a box lies; {@link #CROSSING} if in doubt. */
  public abstract int relate(Extent box);

  /** 1 or 0, without a branch, for a value that is not NaN or -0.0. */
  static int isNegative(double value) {
    return (int) (Double.doubleToRawLongBits(value) >>> 63);
  }

  /** Settles as many of a leaf's open points as it cheaply can. */
  abstract void classify(LeafPoints leaf);

  /** The exact test, for a box that is one point. */
  abstract boolean contains(Extent point);
}
