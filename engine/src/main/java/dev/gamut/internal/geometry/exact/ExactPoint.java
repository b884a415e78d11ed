package dev.gamut.internal.geometry.exact;

/** Three exact coordinates. Not thread-safe. */
public final class ExactPoint {
  public final ExactNumber x;
  public final ExactNumber y;
  public final ExactNumber z;
  private final ExactNumber term;

  /** The coordinates, and any product that they are part of, have at most this degree. */
  public ExactPoint(int degree) {
    this.x = new ExactNumber(degree);
    this.y = new ExactNumber(degree);
    this.z = new ExactNumber(degree);
    this.term = new ExactNumber(degree);
  }

  public ExactNumber get(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  /** Sets z to x² + y². */
  public ExactPoint lift() {
    z.setProduct(x, x).add(term.setProduct(y, y));
    return this;
  }

  public ExactPoint subtract(ExactPoint other) {
    x.subtract(other.x);
    y.subtract(other.y);
    z.subtract(other.z);
    return this;
  }

  /** Becomes the cross product of two other points. */
  public ExactPoint setCross(ExactPoint a, ExactPoint b) {
    x.setProduct(a.y, b.z).subtract(term.setProduct(a.z, b.y));
    y.setProduct(a.z, b.x).subtract(term.setProduct(a.x, b.z));
    z.setProduct(a.x, b.y).subtract(term.setProduct(a.y, b.x));
    return this;
  }

  /** Puts the dot product with another point in a register, and returns that. */
  public ExactNumber dot(ExactPoint other, ExactNumber result) {
    return result
        .setProduct(x, other.x)
        .add(term.setProduct(y, other.y))
        .add(term.setProduct(z, other.z));
  }
}
