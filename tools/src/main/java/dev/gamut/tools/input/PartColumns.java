package dev.gamut.tools.input;

import dev.gamut.tools.input.bytes.Part;
import dev.gamut.tools.input.records.CellType;
import dev.gamut.tools.input.records.InputRows;
import dev.gamut.tools.message.UsageException;
import dev.gamut.tools.value.TypedText;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Divides the wanted columns between a part's {@code key=value} folders and its file. */
final class PartColumns {
  private final List<String> wanted;
  private final List<String> fromFile = new ArrayList<>();

  /** For each wanted column, the folder's value, or else null and its place in the file's. */
  private final @Nullable String[] folderValues;

  private final int[] positions;

  PartColumns(Part part, List<String> wanted) {
    this.wanted = wanted;
    folderValues = new String[wanted.size()];
    positions = new int[wanted.size()];
    List<String> keys = List.copyOf(part.keys().keySet());
    for (int column = 0; column < wanted.size(); column++) {
      int[] matches = TypedText.find(wanted.get(column), keys);
      if (matches.length > 0) {
        folderValues[column] = part.keys().get(keys.get(matches[0]));
      } else {
        positions[column] = fromFile.size();
        fromFile.add(wanted.get(column));
      }
    }
  }

  List<String> fromFile() {
    return fromFile;
  }

  /** A table in text is found by its columns, of which all but the last must hold values. */
  List<String> fromText(String file) {
    if (fromFile.isEmpty()) {
      throw new UsageException(file + ": choose at least one column of the file itself");
    }
    return folderValues[wanted.size() - 1] == null
        ? fromFile
        : Stream.concat(fromFile.stream(), Stream.of(fromFile.get(0))).toList();
  }

  /** Adds the folders' columns to the file's rows. */
  InputRows complete(String file, InputRows rows) {
    return fromFile.size() == wanted.size() ? rows : new Completed(file, rows);
  }

  private final class Completed implements InputRows {
    private final String file;
    private final InputRows rows;

    Completed(String file, InputRows rows) {
      this.file = file;
      this.rows = rows;
    }

    @Override
    public boolean next() throws IOException {
      return rows.next();
    }

    @Override
    public String cell(int column) {
      String value = folderValues[column];
      return value == null ? rows.cell(positions[column]) : value;
    }

    @Override
    public CellType type(int column) {
      return folderValues[column] == null ? rows.type(positions[column]) : CellType.TEXT;
    }

    @Override
    public long integer(int column) {
      return rows.integer(positions[column]);
    }

    @Override
    public double real(int column) {
      return rows.real(positions[column]);
    }

    @Override
    public BigDecimal decimal(int column) {
      return rows.decimal(positions[column]);
    }

    @Override
    public Instant time(int column) {
      return rows.time(positions[column]);
    }

    @Override
    public List<String> list(int column) {
      return rows.list(positions[column]);
    }

    @Override
    public long line() {
      return rows.line();
    }

    @Override
    public String lineNoun() {
      return rows.lineNoun();
    }

    @Override
    public String place(int column) {
      return folderValues[column] == null
          ? rows.place(positions[column])
          : file + ", folder of " + wanted.get(column) + ": ";
    }
  }
}
