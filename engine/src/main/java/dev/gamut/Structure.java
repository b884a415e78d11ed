package dev.gamut;

import java.util.List;
import java.util.Locale;

/**
 * The data structures that an index can hold. All give the same answers. A later release may add
 * more.
 */
public enum Structure {
  /**
   * A kd-tree. It holds the points, answers every query and is always built. For a shape it may
   * have to read every point.
   */
  TREE,

  /**
   * A recursive grid of prefix histograms, for boxes on the first two axes in time that does not
   * grow with the hits. Built by default on 1 or 2 axes.
   */
  GRID,

  /**
   * Boxes on the first two axes in time that goes with the number of colors in the answer, on any
   * data. It takes a few hundred bytes a point, and is built on request.
   */
  CAPPED,

  /**
   * The colors, without counts, in an orthant on the first three axes, in expected time that goes
   * with their number. The orthant's direction is set by {@link IndexBuilder#orient}. It inserts
   * the colors in random order. Built on request.
   */
  DOMINANCE_ORDERED,

  /**
   * As {@link #DOMINANCE_ORDERED}, from random samples of the colors. It is usually the faster. It
   * is far the smaller on anti-correlated points, but can be the larger with many rare colors.
   * Built on request.
   */
  DOMINANCE_SAMPLED,

  /**
   * The colors, without counts, in any box on 3 to 8 axes. On 3 axes the expected time goes with
   * their number; each further axis multiplies it, and from 6 on it is mostly a scan. It takes from
   * a hundred to thousands of bytes a point, and is built on request.
   */
  BOX,

  /**
   * The points in each axis's order, for boxes on 3 or more axes that are narrow on one of them.
   * Built on request. {@link #CUBE} does the same on 3 axes, and answers in its place when it is
   * forced on a file without it.
   */
  STRIPS,

  /**
   * The colors, without counts, in a shape with no other bound, in expected time that goes with
   * their number. The shape is {@link QueryCursor#near} on a geo index, else a circle or halfplane
   * on 2 axes and a halfspace or halfplane on more. It inserts the colors in random order. Built on
   * request.
   */
  HALFSPACE_ORDERED,

  /**
   * As {@link #HALFSPACE_ORDERED}, from random samples of the colors. It is usually the smaller,
   * and no faster. Built on request.
   */
  HALFSPACE_SAMPLED,

  /**
   * Prefix histograms in three dimensions, for boxes on the first three axes, or on any one axis,
   * in time that hardly grows with the hits. Built by default on 3 or more axes.
   */
  CUBE,

  /**
   * Tables beside the tree that speed up shapes on the first two axes, with any other bounds. They
   * take 4 to 9 bytes a point. Built by default on a geo index.
   */
  SHAPES;

  private final String label = name().toLowerCase(Locale.ROOT).replace('_', '-');

  /**
   * The structure with this command-line name.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static Structure named(String name) {
    for (Structure structure : values()) {
      if (structure.toString().equals(name)) {
        return structure;
      }
    }
    throw new IllegalArgumentException(
        "there is no structure '" + name + "'; the structures are " + List.of(values()));
  }

  /** The command-line name, such as {@code grid}. */
  @Override
  public String toString() {
    return label;
  }
}
