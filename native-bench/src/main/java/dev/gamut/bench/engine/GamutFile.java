package dev.gamut.bench.engine;

import dev.gamut.Axis;
import dev.gamut.ColorIndex;
import dev.gamut.IndexBuilder;
import dev.gamut.Structure;
import dev.gamut.bench.data.Column;
import dev.gamut.bench.data.Dataset;
import dev.gamut.bench.data.Unit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** An index file built through the public API, from rows in their original order. */
public record GamutFile(Path path, Engine.Cost cost) {
  /** Builds the default structures with some added or dropped, timed until the file is written. */
  public static GamutFile build(
      Dataset data, Set<Structure> with, Set<Structure> without, Path path) throws IOException {
    Axis[] axes = data.columns().stream().map(GamutFile::axisOf).toArray(Axis[]::new);
    boolean[] inDegrees = axesInDegrees(data);
    int[][] coordinates = data.coordinates();
    int[] colors = data.colors();
    String[] names = data.colorNames().toArray(String[]::new);

    long start = System.nanoTime();
    try (IndexBuilder builder = ColorIndex.builder(axes)) {
      with.forEach(builder::with);
      without.forEach(builder::without);
      for (int row = 0; row < colors.length; row++) {
        for (int axis = 0; axis < axes.length; axis++) {
          if (inDegrees[axis]) {
            builder.set(axis, degrees(coordinates[axis][row]));
          } else {
            builder.set(axis, (long) coordinates[axis][row]);
          }
        }
        builder.add(names[colors[row]]);
      }
      builder.writeTo(path);
      return new GamutFile(path, new Engine.Cost(System.nanoTime() - start, Files.size(path)));
    }
  }

  static boolean[] axesInDegrees(Dataset data) {
    boolean[] inDegrees = new boolean[data.axisCount()];
    for (int axis = 0; axis < inDegrees.length; axis++) {
      inDegrees[axis] = data.columns().get(axis).unit() == Unit.DEGREES_E5;
    }
    return inDegrees;
  }

  /** Division rounds correctly, so this is the double that the decimal text would parse to. */
  static double degrees(int degreesE5) {
    return degreesE5 / 1e5;
  }

  private static Axis axisOf(Column column) {
    return switch (column.unit()) {
      case INTEGER -> Axis.ofLong(column.name());
      case DEGREES_E5 -> Axis.ofDouble(column.name());
      case EPOCH_SECONDS -> Axis.ofTimestamp(column.name(), TimeUnit.SECONDS);
    };
  }
}
