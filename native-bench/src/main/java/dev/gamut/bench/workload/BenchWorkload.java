package dev.gamut.bench.workload;

import dev.gamut.bench.data.Dataset;
import dev.gamut.bench.harness.BenchException;
import dev.gamut.bench.query.DrawnWindow;
import dev.gamut.bench.query.Geometry;
import dev.gamut.bench.query.QueryWindow;
import dev.gamut.bench.query.RankWindow;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A data set and the windows that it is queried with. */
public interface BenchWorkload {
  /** The user's choices. Real data ignores {@code points} and {@code seed}. */
  record Request(@Nullable Path dataFolder, int points, int axes, long seed) {}

  static List<BenchWorkload> all() {
    return List.of(
        CsvWorkload.CITIES,
        CsvWorkload.FLIGHTS,
        new Mixed(),
        new Longtail(),
        new Regional(),
        new Pairs(),
        new Moat(false),
        new Moat(true),
        new Ring(),
        new Sheet(),
        new Geo(CsvWorkload.CITIES),
        new Geo(new Mixed()),
        new Geo(new Longtail()),
        new Geo(new Regional()));
  }

  static BenchWorkload named(String name) {
    return all().stream()
        .filter(workload -> workload.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new BenchException("unknown workload '" + name + "'"));
  }

  String name();

  Dataset load(Request request);

  default Geometry geometry(int axes) {
    return Geometry.BOXES;
  }

  /** How many axes the data has when the user asks for {@code requested}. */
  default int axes(int requested) {
    return requested;
  }

  /** Whether the workload runs without being named. */
  default boolean isStandard() {
    return true;
  }

  default boolean needsDataFolder() {
    return false;
  }

  default List<QueryWindow> windows(int axes) {
    return RankWindow.suite(axes);
  }

  /** Windows that run when they are named, on any number of axes. */
  default List<QueryWindow> extraWindows() {
    return isStandard()
        ? List.of(RankWindow.MEDIUM, RankWindow.WIDE, DrawnWindow.ORTHANT)
        : List.of();
  }
}
