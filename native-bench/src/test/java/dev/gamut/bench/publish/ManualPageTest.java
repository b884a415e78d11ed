package dev.gamut.bench.publish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gamut.bench.harness.BenchException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ManualPageTest {
  @Test
  void replacesOneRegionAndLeavesNoDraft(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("page.md");
    String other = "<!-- begin ab -->\nkept\n<!-- end ab -->\n";
    Files.writeString(file, other + "<!-- begin a -->\nold\n<!-- end a -->\ntail\n");
    ManualPage.read(file).with("a", "first\n").with("a", "$1 µs\n").write();
    assertThat(Files.readString(file))
        .isEqualTo(other + "<!-- begin a -->\n\n$1 µs\n\n<!-- end a -->\ntail\n");
    assertThat(folder.toFile().list()).containsExactly("page.md");
  }

  @ParameterizedTest
  @CsvSource({
    "<!-- begin a -->, 'expected one <!-- end a -->, found none'",
    "<!-- begin a --><!-- begin a --><!-- end a -->, found several",
    "<!-- end a --><!-- begin a -->, ends before it begins"
  })
  void refusesBrokenMarkers(String text, String message) {
    assertThatThrownBy(() -> new ManualPage(Path.of("page.md"), text).with("a", ""))
        .isInstanceOf(BenchException.class)
        .hasMessageContainingAll("page.md", message);
  }
}
