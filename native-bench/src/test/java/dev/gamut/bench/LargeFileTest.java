package dev.gamut.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gamut.ColorIndex;
import dev.gamut.IndexBuilder;
import dev.gamut.QueryCursor;
import dev.gamut.bench.harness.ChildJvm;
import dev.gamut.bench.service.MixedFile;
import dev.gamut.bench.service.StreamedScan;
import dev.gamut.bench.workload.Mixed;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class LargeFileTest {
  private static final long POINTS = 130_000_000;

  /** Beyond every other point on both axes, so it falls in the file's last segment. */
  private static final long CORNER = Mixed.SPAN;

  @Test
  void findsTheLastPointOfAFilePast4GiB(@TempDir Path folder) throws IOException {
    MixedFile file = MixedFile.in(folder, POINTS, 1);
    PrintWriter progress = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    long bytes =
        ChildJvm.call("the build", List.of("-Xmx4g"), unused -> build(file), Long.class, progress);
    assertThat(bytes).isGreaterThan(1L << 32);

    try (ColorIndex index = ColorIndex.open(file.path());
        QueryCursor cursor = index.newCursor()) {
      assertThat(index.pointCount()).isEqualTo(POINTS + 1);
      cursor.reset().between(0, CORNER, CORNER).between(1, CORNER, CORNER).histogram();
      assertThat(cursor.next()).isTrue();
      assertThat(cursor.colorName()).isEqualTo("last");
      assertThat(cursor.count()).isEqualTo(1);
      assertThat(cursor.next()).isFalse();
    }
    assertThat(
            ChildJvm.call(
                "the scan",
                List.of("-Xmx64m"),
                unused -> StreamedScan.check(file),
                Integer.class,
                progress))
        .isEqualTo(33);
  }

  private static long build(MixedFile file) throws IOException {
    try (IndexBuilder builder = file.builderWithRows()) {
      builder.set(0, CORNER).set(1, CORNER).add("last").writeTo(file.path());
    }
    return Files.size(file.path());
  }
}
