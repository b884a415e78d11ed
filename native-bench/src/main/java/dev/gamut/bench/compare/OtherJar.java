package dev.gamut.bench.compare;

import dev.gamut.ColorIndex;
import dev.gamut.bench.data.Dataset;
import dev.gamut.bench.engine.Engine;
import dev.gamut.bench.engine.GamutFile;
import dev.gamut.bench.harness.BenchException;
import dev.gamut.bench.measure.Contestant;
import dev.gamut.bench.measure.LocalContestant;
import dev.gamut.bench.query.QueryKind;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * Another build of Gamut in this JVM. The classes that drive and time it are loaded again beside
 * it, so they call it directly and the JIT compiler keeps separate profiles for the two builds.
 */
final class OtherJar extends URLClassLoader {
  private static final String BENCH = "dev.gamut.bench.";
  private static final Pattern LOADED_AGAIN =
      Pattern.compile("\\.(GamutEngine|GamutFile|LocalContestant|Sampler)\\b");

  private final Path jar;

  OtherJar(Path jar) throws IOException {
    super(
        new URL[] {
          jar.toUri().toURL(), OtherJar.class.getProtectionDomain().getCodeSource().getLocation()
        },
        getPlatformClassLoader());
    this.jar = jar;
    if (findResource(ColorIndex.class.getName().replace('.', '/') + ".class") == null) {
      close();
      throw new BenchException(jar + ": expected a gamut.jar, found no ColorIndex in it");
    }
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    boolean isShared = name.startsWith(BENCH) && !LOADED_AGAIN.matcher(name).find();
    return isShared ? Class.forName(name) : super.loadClass(name, resolve);
  }

  /** Opens this build's index of the data, which it builds unless {@code folder} has it. */
  Engine open(String name, Dataset data, Path folder) throws IOException {
    int contents =
        Objects.hash(
            Arrays.deepHashCode(data.coordinates()),
            Arrays.hashCode(data.colors()),
            data.colorNames());
    Path file =
        folder.resolve(
            "%08x-%08x.gamut".formatted(Arrays.hashCode(Files.readAllBytes(jar)), contents));
    try {
      return (Engine)
          loadClass(GamutFile.class.getName())
              .getMethod("openOrBuild", String.class, Dataset.class, Path.class)
              .invoke(null, name, data, file);
    } catch (ReflectiveOperationException | LinkageError e) {
      throw failure("build or open " + file, e);
    }
  }

  Contestant contestant(Engine engine, QueryKind kind) {
    try {
      return loadClass(LocalContestant.class.getName())
          .asSubclass(Contestant.class)
          .getConstructor(Engine.class, QueryKind.class)
          .newInstance(engine, kind);
    } catch (ReflectiveOperationException e) {
      throw failure("load the timing loop", e);
    }
  }

  private BenchException failure(String task, Throwable e) {
    return new BenchException(
        "%s failed to %s: %s".formatted(jar, task, Objects.requireNonNullElse(e.getCause(), e)), e);
  }
}
