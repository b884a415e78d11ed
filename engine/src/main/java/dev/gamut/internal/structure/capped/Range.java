package dev.gamut.internal.structure.capped;

/** A half-open range of ranks on each of two axes. Not thread-safe. */
final class Range {
  private final int[] ends = new int[4];

  int from(int axis) {
    return ends[2 * axis];
  }

  int to(int axis) {
    return ends[2 * axis + 1];
  }

  void set(int axis, int from, int to) {
    ends[2 * axis] = from;
    ends[2 * axis + 1] = to;
  }
}
