package dev.gamut.tools.input.records;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.gamut.tools.message.BadRowException;
import dev.gamut.tools.message.DataException;
import dev.gamut.tools.message.Messages;
import dev.gamut.tools.message.UsageException;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The rows of JSON objects that follow one another or fill an array. */
public final class JsonRows implements InputRows {
  private final String file;
  private final List<String> wanted;
  private final JsonText json;
  private final JsonKey root;
  private final JsonCells cells;

  /** Null unless each line is parsed by itself. */
  private final @Nullable LineFeed lines;

  /**
   * The caller keeps the duty to close the text.
   *
   * @param byLine whether no object spans lines, so that the rows can go on after a broken one
   */
  public JsonRows(
      String file, Reader text, List<String> wanted, boolean byLine, Consumer<String> warnings)
      throws IOException {
    this.file = file;
    this.wanted = wanted;
    lines = byLine ? new LineFeed(text) : null;
    json = new JsonText(file, lines == null ? text : lines);
    root = new JsonKey(wanted, 0);
    cells = new JsonCells(json, wanted.size(), this::place, warnings);
  }

  @Override
  public boolean next() throws IOException {
    if (!(lines == null ? readObject() : readObjectFrom(lines))) {
      checkEveryKeyWasSeen();
      return false;
    }
    cells.endRow();
    return true;
  }

  private boolean readObjectFrom(LineFeed feed) throws IOException {
    try {
      while (!readObject()) {
        if (!feed.nextLine()) {
          return false;
        }
        json.restart(feed, feed.lineNumber());
      }
      return true;
    } catch (DataException e) {
      json.restart(Reader.nullReader(), feed.lineNumber());
      throw new BadRowException(
          String.valueOf(e.getMessage()).replace("the file ends", "the line ends"));
    }
  }

  private boolean readObject() throws IOException {
    boolean inObject = false;
    try {
      inObject = json.nextObject();
      if (inObject) {
        cells.startRow();
        cells.readMembers(root);
      }
      return inObject;
    } catch (JsonProcessingException e) {
      throw json.malformed(e, inObject);
    }
  }

  @Override
  public String cell(int column) {
    return cells.text(column);
  }

  @Override
  public CellType type(int column) {
    return cells.type(column);
  }

  @Override
  public List<String> list(int column) {
    return cells.list(column);
  }

  @Override
  public long line() {
    return json.line();
  }

  @Override
  public String place(int column) {
    return InputRows.place(file, line(), wanted.get(column));
  }

  private void checkEveryKeyWasSeen() {
    for (int column = 0; column < wanted.size(); column++) {
      if (line() > 0 && !cells.wasFound(column)) {
        String key = wanted.get(column);
        throw new UsageException(
            "%s: no object has the key %s%s"
                .formatted(
                    file, Messages.quote(key), JsonCells.advice(key, root.shownNames().toList())));
      }
    }
  }
}
