package dev.gamut.spark;

import dev.gamut.Axis;
import dev.gamut.ColorIndex;
import dev.gamut.QueryCursor;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** What a test reads back from an index. */
final class IndexContents {
  private IndexContents() {}

  static <T> T of(Path file, Function<ColorIndex, T> question) {
    try (ColorIndex index = ColorIndex.open(file)) {
      return question.apply(index);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String axes(Path file) {
    return of(file, index -> index.axes().toString());
  }

  /** Each point as its coordinates, color and any weight between bars, sorted. */
  static List<String> rows(Path file) {
    return of(file, IndexContents::rows);
  }

  private static List<String> rows(ColorIndex index) {
    List<String> rows = new ArrayList<>();
    try (QueryCursor cursor = index.newCursor()) {
      for (cursor.points(); cursor.next(); ) {
        StringBuilder row = new StringBuilder();
        for (int axis = 0; axis < index.axes().size(); axis++) {
          boolean real = index.axes().get(axis).type() == Axis.Type.DOUBLE;
          row.append(
                  real
                      ? Double.toString(cursor.doubleValue(axis))
                      : Long.toString(cursor.longValue(axis)))
              .append('|');
        }
        row.append(index.colorName(cursor.colorId()));
        if (index.isWeighted()) {
          row.append('|').append(BigDecimal.valueOf(cursor.weight(), index.weightScale()));
        }
        rows.add(row.toString());
      }
    }
    Collections.sort(rows);
    return rows;
  }

  /** The same for a DataFrame's rows, by a plain scan. */
  static List<String> scan(Dataset<Row> rows) {
    return rows.collectAsList().stream().map(row -> row.mkString("|")).sorted().toList();
  }

  static List<String> namesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }
}
