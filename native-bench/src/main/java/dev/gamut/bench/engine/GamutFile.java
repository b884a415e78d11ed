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
    Unit[] units = unitsOf(data);
    int[][] coordinates = data.coordinates();
    int[] colors = data.colors();
    String[] names = data.colorNames().toArray(String[]::new);

    long start = System.nanoTime();
    try (IndexBuilder builder = ColorIndex.builder(axes)) {
      if (data.isGeo()) {
        builder.geo();
      }
      with.forEach(builder::with);
      without.forEach(builder::without);
      for (int row = 0; row < colors.length; row++) {
        for (int axis = 0; axis < axes.length; axis++) {
          if (units[axis].isDegrees()) {
            builder.set(axis, units[axis].degrees(coordinates[axis][row]));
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

  static Unit[] unitsOf(Dataset data) {
    return data.columns().stream().map(Column::unit).toArray(Unit[]::new);
  }

  private static Axis axisOf(Column column) {
    return switch (column.unit()) {
      case INTEGER -> Axis.ofLong(column.name());
      case DEGREES_E5, GEO_STEPS -> Axis.ofDouble(column.name());
      case EPOCH_SECONDS -> Axis.ofTimestamp(column.name(), TimeUnit.SECONDS);
    };
  }
}
