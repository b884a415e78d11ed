package dev.gamut.bench.stress;

import dev.gamut.Axis;
import dev.gamut.ColorIndex;
import dev.gamut.IndexBuilder;
import dev.gamut.QueryCursor;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;

/**
 * Numbered tiny indexes. An edition's number is in each of its color names and sets how many colors
 * and points it has, so an answer that mixes two editions matches neither.
 */
final class Edition {
  /** What {@link #answering} gives for an answer that no edition would give. */
  static final int WRONG = -1;

  /** What {@link #answeringOrClosed} gives for a query that was refused as closed. */
  static final int CLOSED = -2;

  private Edition() {}

  /** Half of each color's points lie in the queried range, so the query has to read points. */
  static Path write(int edition, Path path) throws IOException {
    try (IndexBuilder builder = ColorIndex.builder(Axis.ofLong("x"), Axis.ofLong("y"))) {
      for (int color = 0; color < colorCount(edition); color++) {
        for (long x = 1; x <= count(edition, color); x++) {
          builder.set(0, x).set(1, x * color).add(edition + "/" + color);
          builder.set(0, -x).set(1, x * color).add(edition + "/" + color);
        }
      }
      builder.writeTo(path);
    }
    return path;
  }

  /** Writes a file that lasts until the JVM exits. */
  static Path temporary(int edition) {
    try {
      Path path = Files.createTempFile("edition", ".gamut");
      path.toFile().deleteOnExit();
      return write(edition, path);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs a query, and returns the edition that all its names and counts belong to. */
  static int answering(QueryCursor cursor) {
    cursor.reset().atLeast(0, 0L).histogram();
    int edition = WRONG;
    int colorsSeen = 0;
    while (cursor.next()) {
      String name = cursor.colorName();
      int color = cursor.colorId();
      if (colorsSeen == 0) {
        edition = Integer.parseInt(name, 0, name.indexOf('/'), 10);
      }
      boolean repeated = (colorsSeen & (1 << color)) != 0;
      if (repeated
          || !name.equals(edition + "/" + color)
          || cursor.count() != count(edition, color)) {
        return WRONG;
      }
      colorsSeen |= 1 << color;
    }
    return colorsSeen == (1 << colorCount(edition)) - 1 ? edition : WRONG;
  }

  static int answeringOrClosed(QueryCursor cursor) {
    try {
      return answering(cursor);
    } catch (IllegalStateException e) {
      return closed(e);
    }
  }

  /** Goes on from {@code answer} while edition 0 answers, but only one query past {@code done}. */
  static int afterFirstEdition(int answer, QueryCursor cursor, BooleanSupplier done) {
    int latest = answer;
    for (boolean last = false; latest == 0 && !last; ) {
      last = done.getAsBoolean();
      latest = answeringOrClosed(cursor);
    }
    return latest;
  }

  /**
   * Accepts only Gamut's own refusal. From Java 22 on, a read of unmapped memory is an {@code
   * IllegalStateException} too, from the JDK, and would otherwise pass for one.
   */
  static int closed(IllegalStateException e) {
    if (!String.valueOf(e.getMessage()).contains("index is closed")) {
      throw e;
    }
    return CLOSED;
  }

  static boolean isClosed(ColorIndex index) {
    try {
      index.newCursor().close();
      return false;
    } catch (IllegalStateException e) {
      return closed(e) == CLOSED;
    }
  }

  private static int colorCount(int edition) {
    return 3 + edition % 5;
  }

  private static int count(int edition, int color) {
    return 40 + (edition + 7 * color) % 23;
  }
}
