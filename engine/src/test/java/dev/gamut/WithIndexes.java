package dev.gamut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.gamut.internal.index.IndexReader;
import dev.gamut.internal.storage.MappedFile;
import dev.gamut.internal.structure.Catalog;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** A temporary folder, and indexes in it that are closed after each test. */
abstract class WithIndexes {
  @TempDir Path folder;

  private final List<ColorIndex> opened = new ArrayList<>();
  private int fileCount;

  Path write(IndexBuilder builder) throws IOException {
    Path path = folder.resolve("index" + fileCount++ + ".gamut");
    try (builder) {
      builder.writeTo(path);
    }
    return path;
  }

  ColorIndex open(IndexBuilder builder) throws IOException {
    ColorIndex index = ColorIndex.open(write(builder));
    opened.add(index);
    return index;
  }

  /** Builds and opens with other structures, or other parameters, than those that ship. */
  ColorIndex open(IndexBuilder builder, Catalog catalog) throws IOException {
    Path path = write(builder.catalog(catalog));
    ColorIndex index =
        new ColorIndex(
            path.toString(), IndexReader.open(MappedFile.open(path), true, catalog), false);
    opened.add(index);
    return index;
  }

  /** The histogram of a range, on which all the index's structures must agree. */
  static Map<String, DataSet.Sums> histogram(ColorIndex index, Consumer<QueryCursor> range) {
    try (QueryCursor cursor = index.newCursor()) {
      range.accept(cursor);
      Map<String, DataSet.Sums> rows = DataSet.rows(index, cursor.histogram());
      for (Structure structure : index.structures()) {
        assertThat(DataSet.rows(index, cursor.using(structure).histogram()).equals(rows))
            .as("%s agrees with the planner", structure)
            .isTrue();
      }
      return rows;
    }
  }

  /** The bytes that a build is refused for, which leaves no file. */
  long estimate(IndexBuilder builder, Path path) {
    String message =
        catchThrowableOfType(
                IllegalArgumentException.class, () -> builder.maxBytes(1000).writeTo(path))
            .getMessage();
    assertThat(message).contains("would take", "limit of 1,000");
    assertThat(folder).isEmptyDirectory();
    return Long.parseLong(message.replaceAll(".*about ([\\d,]+) bytes.*", "$1").replace(",", ""));
  }

  static Set<String> colors(ColorIndex index, Consumer<QueryCursor> range) {
    return histogram(index, range).keySet();
  }

  @AfterEach
  void closeIndexes() {
    opened.forEach(ColorIndex::close);
  }
}
