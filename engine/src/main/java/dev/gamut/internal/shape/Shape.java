package dev.gamut.internal.shape;

/** A closed set on the first axes, set anew for each query. Not thread-safe. */
public abstract sealed class Shape permits PlaneShape, PolygonShape {
  public static final int INSIDE = 0;
  public static final int CROSSING = 1;
  public static final int OUTSIDE = 2;

  /** How many axes it looks at. */
  public abstract int axisCount();

  /** Where the sketch's box lies; {@link #CROSSING} if in doubt. */
  public abstract int relate(Sketch sketch);

  /** Marks each of the sketch's points as inside, outside or unsure. */
  public abstract void classify(Sketch sketch);

  /** The exact test, on a point's keys and a box around that point alone. */
  public abstract boolean contains(long[] keys, Sketch point);
}
