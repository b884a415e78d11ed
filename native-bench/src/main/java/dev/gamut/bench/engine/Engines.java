package dev.gamut.bench.engine;

import dev.gamut.ColorIndex;
import dev.gamut.Structure;
import dev.gamut.bench.BenchException;
import dev.gamut.bench.data.Dataset;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.util.Version;
import org.jspecify.annotations.Nullable;

/** Builds and owns the engines of one data set, doing only once the work that they share. */
public final class Engines implements AutoCloseable {
  private final Dataset data;
  private final Path folder;
  private final List<Engine> built = new ArrayList<>();
  private @Nullable KdOrder kdOrder;
  private final Map<List<Set<Structure>>, GamutFile> gamutFiles = new HashMap<>();

  /** Index files go into {@code folder}, which the caller deletes after closing this. */
  public Engines(Dataset data, Path folder) {
    this.data = data;
    this.folder = folder;
  }

  public static String luceneVersion() {
    return Version.LATEST.toString();
  }

  public static String duckDbVersion() {
    try {
      return DuckDbPeer.version();
    } catch (SQLException e) {
      throw new BenchException("DuckDB failed to start: " + e.getMessage(), e);
    }
  }

  public Engine build(EngineSpec spec) {
    try {
      Engine engine =
          switch (spec.family()) {
            case GAMUT -> new GamutEngine(spec.toString(), data, gamutFile(spec), spec.forced());
            case KD -> new KdPeer(kdOrder(), data.colorCount());
            case LUCENE, LUCENE_QUERY ->
                new LucenePeer(
                    spec.family(), data, kdOrder(), Files.createTempDirectory(folder, "lucene"));
            case DUCKDB -> new DuckDbPeer(data, kdOrder());
          };
      built.add(engine);
      return engine;
    } catch (IOException | SQLException e) {
      throw new BenchException("building " + spec + " failed: " + e, e);
    }
  }

  private KdOrder kdOrder() {
    if (kdOrder == null) {
      kdOrder = new KdOrder(data);
    }
    return kdOrder;
  }

  /** A forced structure that the defaults lack gets a file, and so a build cost, of its own. */
  private GamutFile gamutFile(EngineSpec spec) throws IOException {
    Set<Structure> without = Set.copyOf(spec.without());
    GamutFile file = gamutFile(Set.copyOf(spec.with()), without);
    Structure forced = spec.forced();
    try (ColorIndex index = ColorIndex.openLazily(file.path())) {
      if (forced == null || index.structures().contains(forced)) {
        return file;
      }
    }
    List<Structure> with = new ArrayList<>(spec.with());
    with.add(forced);
    return gamutFile(Set.copyOf(with), without);
  }

  private GamutFile gamutFile(Set<Structure> with, Set<Structure> without) throws IOException {
    GamutFile file = gamutFiles.get(List.of(with, without));
    if (file == null) {
      file = GamutFile.build(data, with, without, folder.resolve(gamutFiles.size() + ".gamut"));
      gamutFiles.put(List.of(with, without), file);
    }
    return file;
  }

  @Override
  public void close() {
    built.forEach(Engine::close);
  }
}
