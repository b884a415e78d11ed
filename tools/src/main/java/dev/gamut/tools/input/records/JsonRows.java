package dev.gamut.tools.input.records;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.gamut.tools.message.Messages;
import dev.gamut.tools.message.UsageException;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.function.Consumer;

/** The rows of JSON objects that follow one another or fill an array. */
public final class JsonRows implements InputRows {
  private final String file;
  private final List<String> wanted;
  private final JsonText json;
  private final JsonKey root;
  private final JsonCells cells;

  /** The caller keeps the duty to close the text. */
  public JsonRows(String file, Reader text, List<String> wanted, Consumer<String> warnings)
      throws IOException {
    this.file = file;
    this.wanted = wanted;
    json = new JsonText(file, text);
    root = new JsonKey(wanted, 0);
    cells = new JsonCells(json.parser(), wanted.size(), this::place, warnings);
  }

  @Override
  public boolean next() throws IOException {
    boolean inObject = false;
    try {
      if (!json.nextObject()) {
        checkEveryKeyWasSeen();
        return false;
      }
      inObject = true;
      cells.startRow();
      cells.readMembers(root);
      cells.endRow();
      return true;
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
