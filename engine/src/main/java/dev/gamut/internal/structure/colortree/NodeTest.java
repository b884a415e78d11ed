package dev.gamut.internal.structure.colortree;

/**
 * The layout of a node's test, which dominance and halfspaces share. It opens with its kind. What a
 * link leads to, and how points are stored, is the structure's own.
 */
public final class NodeTest {
  /** The node's points follow. */
  public static final int SCAN = 0;

  /** A link to the color's emptiness test. */
  public static final int ONE_COLOR = 1;

  /** Links to the node's emptiness test, and to what finds the first color and the last. */
  public static final int ORDERED = 2;

  /** Links to the node's emptiness test and to a table of the colors', then {@link #SAMPLE}. */
  public static final int SAMPLED = 3;

  public static final int FIRST_LINK = 4;
  public static final int SECOND_LINK = 12;
  public static final int THIRD_LINK = 20;

  /** Holds the offset, from the test's start, of what locates a range among the sample's cells. */
  public static final int SAMPLE = 20;

  private NodeTest() {}
}
