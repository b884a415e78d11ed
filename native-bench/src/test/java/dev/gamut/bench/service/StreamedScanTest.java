package dev.gamut.bench.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gamut.bench.harness.BenchException;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StreamedScanTest {
  @Test
  void noticesOneMissingRow(@TempDir Path folder) throws IOException {
    MixedFile file = MixedFile.in(folder, 5000, 1);
    file.build();
    assertThat(StreamedScan.check(file)).isEqualTo(33);
    assertThatThrownBy(() -> StreamedScan.check(new MixedFile(file.file(), 5001, 1)))
        .isInstanceOf(BenchException.class)
        .hasMessageMatching(".*box .*: expected \\d+ of color c\\d+, found \\d+");
  }
}
