package dev.gamut.bench.engine;

import dev.gamut.ColorIndex;
import dev.gamut.Structure;
import dev.gamut.bench.data.Dataset;
import dev.gamut.bench.harness.BenchException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.lucene.util.Version;
import org.duckdb.DuckDBConnection;

/** Builds and owns the engines of one data set, doing only once the work that they share. */
public final class Engines implements AutoCloseable {
  private final Dataset data;
  private final Path folder;
  private final List<Engine> built = new ArrayList<>();
  private final Map<Integer, PeerOrder> kdOrders = new HashMap<>();
  private final Map<GamutFile.Recipe, GamutFile> gamutFiles = new HashMap<>();

  /** Index files go into {@code folder}, which the caller deletes after closing this. */
  public Engines(Dataset data, Path folder) {
    this.data = data;
    this.folder = folder;
  }

  public static String luceneVersion() {
    return Version.LATEST.toString();
  }

  public static String duckDbVersion() {
    try (DuckDBConnection connection = DuckDbPeer.connect()) {
      return connection.getMetaData().getDatabaseProductVersion();
    } catch (SQLException e) {
      throw new BenchException("DuckDB failed to start: " + e.getMessage(), e);
    }
  }

  public Engine build(EngineSpec spec) {
    return own(
        spec,
        () ->
            switch (spec.family()) {
              case GAMUT -> gamutFile(spec).open(spec.toString(), spec.forced());
              case KD -> new KdPeer(kdOrder(data.axisCount()), data.colorCount(), data.isGeo());
              case LUCENE, LUCENE_QUERY ->
                  lucene(spec.toString(), spec, LuceneAxis.scaled(data.columns()));
              case DUCKDB -> new DuckDbPeer(data, kdOrder(data.axisCount()));
            });
  }

  /**
   * Builds a second set-up of the engine, if it has one that is faster on some windows. So far that
   * is Lucene on axes of unequal widths, which are better left unscaled for thin windows.
   */
  public Optional<Engine> buildAlternative(EngineSpec spec) {
    List<LuceneAxis> unscaled = LuceneAxis.unscaled(data.columns());
    if (spec.family() != EngineSpec.Family.LUCENE
        || data.isGeo()
        || unscaled.equals(LuceneAxis.scaled(data.columns()))) {
      return Optional.empty();
    }
    return Optional.of(own(spec, () -> lucene(spec + "-unscaled", spec, unscaled)));
  }

  private interface Build {
    Engine run() throws IOException, SQLException;
  }

  private Engine own(EngineSpec spec, Build build) {
    try {
      Engine engine = build.run();
      built.add(engine);
      return engine;
    } catch (IOException | SQLException e) {
      throw new BenchException("building " + spec + " failed: " + e, e);
    }
  }

  private Engine lucene(String name, EngineSpec spec, List<LuceneAxis> axes) throws IOException {
    Path indexFolder = Files.createTempDirectory(folder, "lucene");
    // Lucene's tree of places leaves time out, so its documents follow place alone.
    PeerOrder order = kdOrder(data.isGeo() ? 2 : data.axisCount());
    return new LucenePeer(name, spec.family(), data, axes, order, indexFolder);
  }

  private PeerOrder kdOrder(int splitAxes) {
    return kdOrders.computeIfAbsent(splitAxes, axes -> new PeerOrder(data, axes));
  }

  /** A forced structure that the defaults lack gets a file, and so a build cost, of its own. */
  public GamutFile gamutFile(EngineSpec spec) throws IOException {
    GamutFile file = gamutFile(spec.recipe());
    Structure forced = spec.forced();
    try (ColorIndex index = ColorIndex.openLazily(file.path())) {
      if (forced == null || index.structures().contains(forced)) {
        return file;
      }
    }
    return gamutFile(spec.recipe().plus(forced));
  }

  private GamutFile gamutFile(GamutFile.Recipe recipe) throws IOException {
    GamutFile file = gamutFiles.get(recipe);
    if (file == null) {
      file = GamutFile.build(data, recipe, folder.resolve(gamutFiles.size() + ".gamut"));
      gamutFiles.put(recipe, file);
    }
    return file;
  }

  @Override
  public void close() {
    built.forEach(Engine::close);
  }
}
