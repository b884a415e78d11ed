package dev.gamut.internal.structure.dominance;

import dev.gamut.internal.build.points.Parallel;
import dev.gamut.internal.build.points.RadixSort;
import dev.gamut.internal.structure.location.IntRows;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Each color's minima. A query holds a color exactly if it holds one of these. */
public final class ColorClasses {
  /** The colors present, ascending. A <i>class</i> is an index into this. */
  final int[] colors;

  final IntRows[] minima;
  final int universe;

  public ColorClasses(IntRows points, int universe) {
    long[] sortedColors = IntStream.range(0, points.size()).mapToLong(points::value).toArray();
    int[] order = RadixSort.sortWithOrder(sortedColors);
    int[] starts = RadixSort.runStarts(sortedColors);
    this.universe = universe;
    this.colors =
        Arrays.stream(starts, 0, starts.length - 1)
            .map(start -> (int) sortedColors[start])
            .toArray();
    this.minima = new IntRows[colors.length];
    Parallel.ranges(
        colors.length,
        Math.max(1, (int) (colors.length * 8192L / order.length)),
        (from, to) -> {
          for (int i = from; i < to; i++) {
            minima[i] =
                new Staircase(points.select(order, starts[i], starts[i + 1]), universe).minima;
          }
        });
  }

  public int[] all() {
    return RadixSort.identity(colors.length);
  }

  public int pointCount(int[] classes) {
    return Arrays.stream(classes).map(i -> minima[i].size()).sum();
  }

  /** The classes' minima, with their colors or else their classes as values. */
  IntRows points(int[] classes, boolean labelledByClass) {
    IntRows points = new IntRows(3);
    for (int i : classes) {
      for (int row = 0; row < minima[i].size(); row++) {
        points.add(
            labelledByClass ? i : colors[i],
            minima[i].get(row, 0),
            minima[i].get(row, 1),
            minima[i].get(row, 2));
      }
    }
    return points;
  }
}
