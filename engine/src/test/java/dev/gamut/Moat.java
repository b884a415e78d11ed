package dev.gamut;

import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Few colors in the range and many just outside it. Nine points in ten fill the middle of the plane
 * with the inner colors; the rest ring it with 4,096 others.
 */
final class Moat {
  private static final int LOW = 1 << 26;
  private static final int HIGH = 3 << 26;

  private Moat() {}

  static DataSet data(int size, int innerColors, boolean weighted) {
    SplittableRandom random = new SplittableRandom(size);
    long[][] points = new long[size][];
    String[] colors = new String[size];
    String[] names =
        IntStream.range(0, innerColors + 4096).mapToObj(i -> "c" + i).toArray(String[]::new);
    for (int i = 0; i < size; i++) {
      points[i] = new long[] {random.nextInt(LOW, HIGH), random.nextInt(LOW, HIGH)};
      boolean outer = i % 10 == 0;
      if (outer) {
        int gap = random.nextInt(1000, 2000);
        points[i][random.nextInt(2)] = random.nextBoolean() ? LOW - gap : HIGH + gap;
      }
      colors[i] = names[outer ? innerColors + random.nextInt(4096) : random.nextInt(innerColors)];
    }
    return new DataSet(
        points, 2, colors, weighted ? random.longs(size, -50, 1000).toArray() : null);
  }

  /** The inner points and no others. */
  static long[][] shore(SplittableRandom random) {
    return new long[][] {
      {LOW - random.nextInt(1000), HIGH + random.nextInt(1000)},
      {LOW - random.nextInt(1000), HIGH + random.nextInt(1000)}
    };
  }

  /** A box with each side anywhere in the outer quarter of the inner points. */
  static long[][] inland(SplittableRandom random) {
    int margin = (HIGH - LOW) / 4;
    return new long[][] {
      {LOW + random.nextInt(margin), HIGH - random.nextInt(margin)},
      {LOW + random.nextInt(margin), HIGH - random.nextInt(margin)}
    };
  }
}
