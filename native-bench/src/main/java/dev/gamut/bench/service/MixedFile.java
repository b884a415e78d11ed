package dev.gamut.bench.service;

import dev.gamut.Axis;
import dev.gamut.ColorIndex;
import dev.gamut.IndexBuilder;
import dev.gamut.bench.engine.Engine;
import dev.gamut.bench.workload.Mixed;
import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** The recipe for an index of {@code mixed}, whose rows are drawn anew whenever they are needed. */
public record MixedFile(File file, long points, long seed) implements Serializable {
  static final List<String> COLOR_NAMES =
      IntStream.range(0, Mixed.COLORS).mapToObj(color -> "c" + color).toList();

  public static MixedFile in(Path folder, long points, long seed) {
    return new MixedFile(folder.resolve(points + "-" + seed + ".gamut").toFile(), points, seed);
  }

  public Path path() {
    return file.toPath();
  }

  /** Builds with the defaults, timed from the first row drawn to the synced file. */
  public Engine.Cost build() throws IOException {
    long start = System.nanoTime();
    try (IndexBuilder builder = builderWithRows()) {
      builder.writeTo(path());
      return new Engine.Cost(System.nanoTime() - start, Files.size(path()));
    }
  }

  /** A builder that has been given every row, for the caller to write and close. */
  public IndexBuilder builderWithRows() {
    IndexBuilder builder = ColorIndex.builder(Axis.ofLong("x"), Axis.ofLong("y"));
    Mixed.stream(
        points,
        seed,
        (x, y, color) -> builder.set(0, (long) x).set(1, (long) y).add(COLOR_NAMES.get(color)));
    return builder;
  }
}
