package dev.gamut.bench.workload;

import dev.gamut.bench.BenchException;
import dev.gamut.bench.data.Dataset;
import dev.gamut.bench.query.Orthant;
import dev.gamut.bench.query.RankWindow;
import dev.gamut.bench.query.Window;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A data set and the windows that it is queried with. */
public interface Workload {
  /** The user's choices. Real data ignores {@code points} and {@code seed}. */
  record Request(@Nullable Path dataFolder, int points, int axes, long seed) {}

  static List<Workload> all() {
    return List.of(
        new Cities(),
        new Flights(),
        new Mixed(),
        new Longtail(),
        new Regional(),
        new Moat(false),
        new Moat(true));
  }

  static Workload named(String name) {
    return all().stream()
        .filter(workload -> workload.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new BenchException("unknown workload '" + name + "'"));
  }

  String name();

  Dataset load(Request request);

  /** A hard input runs only when it is named. */
  default boolean isHard() {
    return false;
  }

  default boolean needsDataFolder() {
    return false;
  }

  default List<Window> windows() {
    return RankWindow.STANDARD;
  }

  /** Windows that run only when they are named. */
  default List<Window> extraWindows() {
    return isHard() ? List.of() : List.of(new Orthant("orthant"));
  }
}
