package dev.gamut.tools.column;

import dev.gamut.tools.message.DataException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Makes the columns of one build and owns their pages. These come from the heap until its share is
 * spent, and from a staging file after that. Not thread-safe.
 *
 * <p>The engine's builder stages the rows again, and cannot be fed sooner: the last cell can change
 * an axis's type, a time unit or the weights' scale, and a pipe cannot be read twice. The store is
 * cleared before the builder splits and sorts, which is when a build needs the most room.
 */
public final class ColumnStore implements AutoCloseable {
  private final Path folder;
  private final Consumer<String> notes;
  private final List<IntegerColumn> columns = new ArrayList<>();
  private long heapBytesLeft;
  private @Nullable StagingFile file;

  public ColumnStore(long heapBytes, Path folder, Consumer<String> notes) {
    this.heapBytesLeft = heapBytes;
    this.folder = folder;
    this.notes = notes;
  }

  /** A column of values that are 1, 2, 4, 8, 16, 32 or 64 bits wide. */
  public IntegerColumn newColumn(int bitWidth) {
    IntegerColumn column = new IntegerColumn(this, bitWidth);
    columns.add(column);
    return column;
  }

  /** The error for a failure to write to the staging folder. */
  public DataException failure(IOException cause) {
    return new DataException("cannot stage rows in " + folder + " (see --staging-dir)", cause);
  }

  /** Empties every column, which gives back the heap and the disk. */
  public void clear() {
    columns.forEach(IntegerColumn::clear);
    StagingFile open = file;
    file = null;
    if (open != null) {
      try {
        open.close();
      } catch (IOException e) {
        throw failure(e);
      }
    }
  }

  @Override
  public void close() {
    clear();
  }

  /** Whether the heap's share has room for one more page, which is then counted. */
  boolean takeHeapPage() {
    heapBytesLeft -= IntegerColumn.PAGE_BYTES;
    return heapBytesLeft >= 0;
  }

  PageWindow newWindow() {
    try {
      if (file == null) {
        file = StagingFile.createIn(folder);
        notes.accept("staging rows in " + folder);
      }
      return new PageWindow(this, file);
    } catch (IOException e) {
      throw failure(e);
    }
  }
}
