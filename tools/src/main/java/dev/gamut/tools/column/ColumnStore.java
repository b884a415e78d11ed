package dev.gamut.tools.column;

import dev.gamut.tools.message.DataException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Makes the columns of one build and owns their pages. These come from the heap until its share is
 * spent, and from a staging file after that. Not thread-safe.
 */
public final class ColumnStore implements AutoCloseable {
  private final Path folder;
  private final Consumer<String> notes;
  private final List<IntegerColumn> columns = new ArrayList<>();
  private final Map<IntegerColumn, PageWindow> windows = new HashMap<>();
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
    for (IntegerColumn column : columns) {
      column.clear();
    }
    windows.clear();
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

  Page newPage(IntegerColumn column) {
    if (heapBytesLeft >= Page.BYTES) {
      heapBytesLeft -= Page.BYTES;
      return new HeapPage();
    }
    return windows.computeIfAbsent(column, unused -> new PageWindow(this, openFile())).newPage();
  }

  private StagingFile openFile() {
    try {
      if (file == null) {
        file = StagingFile.createIn(folder);
        notes.accept("staging rows in " + folder);
      }
      return file;
    } catch (IOException e) {
      throw failure(e);
    }
  }
}
