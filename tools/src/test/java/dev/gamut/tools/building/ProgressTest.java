package dev.gamut.tools.building;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gamut.tools.output.Console;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class ProgressTest {
  /** Keeps the timer out of the way: these tests draw by hand. */
  private static final long NEVER_MILLIS = TimeUnit.DAYS.toMillis(1);

  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  @Test
  void aWarningGoesAboveTheBarAndOutlastsIt() {
    Console console = console(80);
    try (Progress progress = new Progress(console, NEVER_MILLIS)) {
      progress.reading(8 << 20);
      progress.bytesRead(1 << 20);
      progress.bytesRead(1 << 20);
      progress.draw(65_000);
      console.warn("odd");
      assertThat(screen())
          .containsExactly(
              "gamut: warning: odd", "reading  ██████░░░░░░░░░░░░░░░░░░ 25%  1:05  2 MiB");
      progress.building(true).accept(0.5);
      progress.draw(66_000);
      assertThat(screen()).last().isEqualTo("building ████████████░░░░░░░░░░░░ 50%  1:06");
    }
    assertThat(screen()).containsExactly("gamut: warning: odd", "");
  }

  @Test
  void workOfUnknownLengthMovesAndClaimsNoPercentage() {
    try (Progress progress = new Progress(console(80), NEVER_MILLIS)) {
      progress.building(false).accept(0);
      progress.draw(1000);
      assertThat(screen()).containsExactly("building ░░░░░░░░████░░░░░░░░░░░░  0:01");
      progress.draw(3000);
      assertThat(screen()).containsExactly("building ░░░░░░░░░░░░░░░░████░░░░  0:03");
    }
  }

  @Test
  void theBarNeverWraps() {
    try (Progress progress = new Progress(console(20), NEVER_MILLIS)) {
      progress.draw(0);
      assertThat(screen()).singleElement().asString().hasSize(19);
    }
  }

  @Test
  void aShortBuildDrawsNothingEvenIfTheTimerIsLate() {
    Progress progress = new Progress(console(80), NEVER_MILLIS);
    progress.building(true).accept(1);
    progress.close();
    progress.draw(1000);
    assertThat(err.size()).isZero();
  }

  @Test
  void aLogGetsWholeLines() {
    try (Progress progress = new Progress(console(0), NEVER_MILLIS)) {
      progress.reading(10);
      progress.bytesRead(5);
      progress.draw(1000);
      progress.building(true).accept(0.5);
      progress.accept(0.501);
    }
    assertThat(err.toString(UTF_8)).isEqualTo("building segments: 50%\n");
  }

  private Console console(int columns) {
    return new Console(
        InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, () -> columns);
  }

  /** The lines that a terminal would show. */
  private List<String> screen() {
    return Arrays.stream(err.toString(UTF_8).split("\n", -1))
        .map(line -> line.substring(line.lastIndexOf('\r') + 1).replace("\033[K", ""))
        .toList();
  }
}
