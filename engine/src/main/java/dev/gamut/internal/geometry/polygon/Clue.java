package dev.gamut.internal.geometry.polygon;

/**
 * What is known of a box that a polygon crosses, in a word: the one member that crosses it, and all
 * its edges that do. A smaller box within need look at no others. 0 says nothing.
 *
 * <p>Such edges mostly follow one another, so they are a first one and a mask of the next 32. A
 * <i>sole</i> edge cuts the box in two, and has no mask but says which side is inside.
 */
public final class Clue {
  private static final int MASK_BITS = 32;
  private static final int EDGE_BITS = 20;
  private static final int MEMBER_SHIFT = MASK_BITS + EDGE_BITS;
  private static final int MAX_MEMBER = (1 << 11) - 1;

  // The low half for a sole edge, which the top bit marks.
  private static final long SOLE = Long.MIN_VALUE;
  private static final long LEFT_IS_INSIDE = 1;

  private Clue() {}

  /** For the edges that were gathered, of which there are some; 0 if they do not fit. */
  public static long of(int member, NearEdges near) {
    int first = near.get(0);
    int last = first;
    for (int i = 1; i < near.count(); i++) {
      first = Math.min(first, near.get(i));
      last = Math.max(last, near.get(i));
    }
    if (member > MAX_MEMBER || first / 2 >= 1 << EDGE_BITS || (last - first) / 2 >= MASK_BITS) {
      return 0;
    }
    long clue = ((long) member << MEMBER_SHIFT) | ((long) (first / 2) << MASK_BITS);
    for (int i = 0; i < near.count(); i++) {
      clue |= 1L << ((near.get(i) - first) / 2);
    }
    return clue;
  }

  /** Adds the side to a clue of one edge. */
  public static long sole(long clue, boolean leftIsInside) {
    return SOLE | (clue & ~LEFT_IS_INSIDE) | (leftIsInside ? LEFT_IS_INSIDE : 0);
  }

  public static boolean isSole(long clue) {
    return clue < 0;
  }

  /** 1 if the inside is to the left of a sole edge, and else 0. */
  public static int leftIsInside(long clue) {
    return (int) (clue & LEFT_IS_INSIDE);
  }

  /** For {@link Members#at}. */
  public static int member(long clue) {
    return (int) (clue >>> MEMBER_SHIFT) & MAX_MEMBER;
  }

  /** An {@link Edges#offset}. */
  public static int firstEdge(long clue) {
    return 2 * ((int) (clue >>> MASK_BITS) & ((1 << EDGE_BITS) - 1));
  }

  /** Bit i stands for the edge at the first's offset plus 2i. */
  static int mask(long clue) {
    return (int) clue;
  }
}
