package dev.gamut.bench.stress;

import dev.gamut.ColorIndex;
import dev.gamut.LiveIndex;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

/** Editions 0 to 2, written once a JVM, behind calls that throw nothing checked, as actors must. */
final class Fixtures {
  private static final List<Path> FILES =
      List.of(Edition.temporary(0), Edition.temporary(1), Edition.temporary(2));

  private Fixtures() {}

  static ColorIndex open(int edition) {
    try {
      return ColorIndex.open(FILES.get(edition));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static LiveIndex openLive(int edition) {
    try {
      return LiveIndex.open(FILES.get(edition));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void reload(LiveIndex live, int edition) {
    try {
      live.reload(FILES.get(edition));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
