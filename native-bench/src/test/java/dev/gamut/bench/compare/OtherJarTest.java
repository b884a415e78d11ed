package dev.gamut.bench.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gamut.ColorIndex;
import dev.gamut.bench.data.Dataset;
import dev.gamut.bench.engine.Engine;
import dev.gamut.bench.engine.EngineSpec;
import dev.gamut.bench.measure.Cell;
import dev.gamut.bench.measure.WorkloadResult;
import dev.gamut.bench.query.QueryKind;
import dev.gamut.bench.workload.BenchWorkload;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OtherJarTest {
  @TempDir Path folder;

  /** A jar that stands for this build by naming its class path. */
  private Path jar() throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest
        .getMainAttributes()
        .put(
            Attributes.Name.CLASS_PATH,
            Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> Path.of(entry).toUri().toString())
                .collect(Collectors.joining(" ")));
    Path jar = folder.resolve("other.jar");
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
    return jar;
  }

  private static Dataset data(long seed) {
    return BenchWorkload.named("mixed").load(new BenchWorkload.Request(null, 500, 2, seed));
  }

  @Test
  void theEngineAndTheTimingLoopAreLoadedAgain() throws Exception {
    try (OtherJar other = new OtherJar(jar());
        Engine engine = other.open("other", data(1), folder)) {
      Object loop = other.contestant(engine, QueryKind.HISTOGRAM).enter(List.of(), 0);

      assertThat(
              List.of(
                  other.loadClass(ColorIndex.class.getName()), engine.getClass(), loop.getClass()))
          .allSatisfy(type -> assertThat(type.getClassLoader()).isSameAs(other));
    }
  }

  @Test
  void aKeptFileServesOnlyTheSameData() throws IOException {
    try (OtherJar other = new OtherJar(jar());
        Engine built = other.open("other", data(1), folder);
        Engine kept = other.open("other", data(1), folder);
        Engine fresh = other.open("other", data(2), folder)) {
      assertThat(kept.cost()).isEqualTo(new Engine.Cost(0, built.cost().bytes()));
      assertThat(fresh.cost().buildNanos()).isPositive();
    }
  }

  @Test
  void aComparisonChecksAndTimesEachKindInRounds() throws IOException {
    StringWriter progress = new StringWriter();
    WorkloadResult[] results =
        new PairedComparison(
                new Setup(null, 2000, 3, 1, 16, 0.01),
                "mixed-geo",
                CellFilter.of(List.of("polygon-wide"), 3),
                EngineSpec.parse("gamut"),
                List.of(QueryKind.HISTOGRAM, QueryKind.TOP),
                jar().toFile(),
                null,
                2)
            .run(new PrintWriter(progress));

    assertThat(progress.toString()).contains("agree; histogram", "agree; top", "other=");
    assertThat(results).hasSize(2);
    assertThat(results[1].cells())
        .map(Cell::byName)
        .map(times -> String.join(" ", times.keySet()))
        .containsExactly("gamut other", "other gamut");
  }

  @Test
  void refusesAFileWithoutGamut() {
    assertThatThrownBy(() -> new OtherJar(Path.of("pom.xml")))
        .hasMessage("pom.xml: expected a gamut.jar, found no ColorIndex in it");
  }
}
