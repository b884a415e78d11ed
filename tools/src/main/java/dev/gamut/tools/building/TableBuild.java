package dev.gamut.tools.building;

import dev.gamut.IndexBuilder;
import dev.gamut.internal.index.admin.IndexAdmin;
import dev.gamut.tools.column.ColumnStore;
import dev.gamut.tools.input.AxisChoice;
import dev.gamut.tools.input.GeoAxes;
import dev.gamut.tools.input.InputOptions;
import dev.gamut.tools.input.Sources;
import dev.gamut.tools.input.Table;
import dev.gamut.tools.input.TableLoader;
import dev.gamut.tools.message.DataException;
import dev.gamut.tools.output.Console;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads inputs into an index file.
 *
 * @param segmentPoints null for the default, or what fits the heap
 * @param shownPath what messages call the file
 */
public record TableBuild(
    List<AxisChoice> axes,
    String color,
    @Nullable String weight,
    InputOptions options,
    @Nullable Integer segmentPoints,
    Path stagingFolder,
    Path shownPath) {
  /** Cells may fill a quarter of the heap. The rest is for color names and the builder's rows. */
  private static final int HEAP_PARTS = 4;

  private static final int MIB = 1 << 20;

  /** {@code newBuilder} gives an empty builder for the table's axes. */
  public Table run(
      List<Path> inputs, Function<Table, IndexBuilder> newBuilder, Path output, Console console) {
    long heapBytes = Runtime.getRuntime().maxMemory();
    try (ColumnStore store = new ColumnStore(heapBytes / HEAP_PARTS, stagingFolder, console::note);
        Progress progress = new Progress(console)) {
      Table table = load(inputs, store, progress, console);
      try (IndexBuilder builder = newBuilder.apply(table)) {
        int points =
            segmentPoints == null
                ? fitSegments(table.rowCount(), heapBytes, console)
                : segmentPoints;
        builder.segmentPoints(points).stagingFolder(stagingFolder);
        builder.progress(progress.building(table.rowCount() > points));
        table.addTo(builder);
        store.clear(); // Segments are sized for the whole heap.
        write(builder, output);
      } catch (UncheckedIOException e) {
        throw failure(Objects.requireNonNull(e.getCause()), store);
      } catch (IOException e) {
        throw failure(e, store);
      }
      return table;
    }
  }

  private Table load(List<Path> inputs, ColumnStore store, Progress progress, Console console) {
    TableLoader loader =
        new TableLoader(
            options.geo() ? GeoAxes.typed(axes) : axes,
            color,
            weight,
            options,
            store,
            console::warn);
    progress.reading(Sources.storedBytes(inputs));
    for (Path input : inputs) {
      loader.read(input, console.in(), progress::bytesRead);
    }
    Table table = loader.finish(options.geo());
    if (options.geo()) {
      GeoAxes.check(table, console::warn);
    }
    return table;
  }

  /** The builder wraps a failure of its staging files, and passes on that of the index as it is. */
  private DataException failure(IOException e, ColumnStore store) {
    return e.getCause() instanceof IOException staging
        ? store.failure(staging)
        : new DataException(shownPath.toString(), e);
  }

  /** A file records its segment size, so the heap has a say only if the rows do not fit it. */
  private int fitSegments(long rowCount, long heapBytes, Console console) {
    int usual = IndexAdmin.segmentPointsFor(Long.MAX_VALUE, axes.size(), weight != null);
    int fitting = IndexAdmin.segmentPointsFor(heapBytes, axes.size(), weight != null);
    if (rowCount <= fitting || fitting == usual) {
      return usual;
    }
    console.note(smallerSegments(fitting, heapBytes));
    return fitting;
  }

  /** The note that segments were cut down to fit the heap. */
  public static String smallerSegments(int points, long heapBytes) {
    return "using --segment-points %s to fit a heap of %s MiB; with a larger heap, fewer segments would answer faster"
        .formatted(points, heapBytes / MIB);
  }

  private void write(IndexBuilder builder, Path output) throws IOException {
    try {
      builder.writeTo(output);
    } catch (IllegalArgumentException tooLarge) {
      throw new DataException(shownPath + ": " + tooLarge.getMessage());
    }
  }
}
