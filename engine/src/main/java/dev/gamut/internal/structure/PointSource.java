package dev.gamut.internal.structure;

/**
 * Gives the points of a {@link Workspace}'s box and chosen colors, a batch at a time. Not
 * thread-safe.
 */
public interface PointSource {
  /** Starts on the workspace's present part. */
  void begin();

  /**
   * Appends a row of one point to the workspace's empty result for each point of the next batch,
   * labelled by id, and sets {@code keys[axis][row]}. Returns false if no point is left.
   */
  boolean next(long[][] keys);
}
