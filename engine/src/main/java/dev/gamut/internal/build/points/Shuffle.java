package dev.gamut.internal.build.points;

import java.util.SplittableRandom;

/** Random orders. */
public final class Shuffle {
  private Shuffle() {}

  /** A copy in random order. */
  public static int[] of(int[] items, SplittableRandom random) {
    int[] shuffled = new int[items.length];
    for (int i = 0; i < items.length; i++) {
      int other = random.nextInt(i + 1);
      shuffled[i] = shuffled[other];
      shuffled[other] = items[i];
    }
    return shuffled;
  }
}
