package dev.gamut.bench.engine;

import dev.gamut.Axis;
import dev.gamut.ColorIndex;
import dev.gamut.IndexBuilder;
import dev.gamut.Structure;
import dev.gamut.bench.data.DataColumn;
import dev.gamut.bench.data.Dataset;
import dev.gamut.bench.data.Unit;
import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** An index file built through the public API, from rows in their original order. */
public record GamutFile(File file, List<Unit> units, Engine.Cost cost) implements Serializable {
  /** How a file departs from the defaults. */
  public record Recipe(Set<Structure> with, Set<Structure> without, @Nullable Integer gridBytes) {
    public static final Recipe DEFAULTS = new Recipe(Set.of(), Set.of(), null);

    Recipe plus(Structure structure) {
      Set<Structure> more = EnumSet.of(structure);
      more.addAll(with);
      return new Recipe(more, without, gridBytes);
    }

    private void applyTo(IndexBuilder builder) {
      with.forEach(builder::with);
      without.forEach(builder::without);
      if (gridBytes != null) {
        builder.gridBytes(gridBytes);
      }
    }
  }

  /** Builds a file, timed until it is written. */
  public static GamutFile build(Dataset data, Recipe recipe, Path path) throws IOException {
    Axis[] axes = data.columns().stream().map(GamutFile::axisOf).toArray(Axis[]::new);
    Unit[] units = data.columns().stream().map(DataColumn::unit).toArray(Unit[]::new);
    int[][] coordinates = data.coordinates();
    int[] colors = data.colors();
    String[] names = data.colorNames().toArray(String[]::new);

    long start = System.nanoTime();
    try (IndexBuilder builder = ColorIndex.builder(axes)) {
      if (data.isGeo()) {
        builder.geo();
      }
      recipe.applyTo(builder);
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
      Engine.Cost cost = new Engine.Cost(System.nanoTime() - start, Files.size(path));
      return new GamutFile(path.toFile(), List.of(units), cost);
    }
  }

  /** Opens the file at {@code path}, first building it with the defaults if there is none. */
  public static Engine openOrBuild(String name, Dataset data, Path path) throws IOException {
    if (!Files.exists(path)) {
      return build(data, Recipe.DEFAULTS, path).open(name, null);
    }
    List<Unit> units = data.columns().stream().map(DataColumn::unit).toList();
    return new GamutFile(path.toFile(), units, new Engine.Cost(0, Files.size(path)))
        .open(name, null);
  }

  public Path path() {
    return file.toPath();
  }

  /** Opens the file as an engine, for the caller to close. */
  public Engine open(String name, @Nullable Structure forced) throws IOException {
    return new GamutEngine(name, this, forced);
  }

  private static Axis axisOf(DataColumn column) {
    return switch (column.unit()) {
      case INTEGER -> Axis.ofLong(column.name());
      case DEGREES_E5, GEO_STEPS -> Axis.ofDouble(column.name());
      case EPOCH_SECONDS -> Axis.ofTimestamp(column.name(), TimeUnit.SECONDS);
    };
  }
}
