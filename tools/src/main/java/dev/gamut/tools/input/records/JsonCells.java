package dev.gamut.tools.input.records;

import com.fasterxml.jackson.core.JsonToken;
import dev.gamut.tools.input.dialect.ColumnNames;
import dev.gamut.tools.message.BadRowException;
import dev.gamut.tools.message.DataException;
import dev.gamut.tools.message.Messages;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The wanted values of one JSON object at a time. A cell is its value's text as written, so no
 * number is rounded; it is empty if the value is null or absent.
 */
final class JsonCells {
  private static final class Cell {
    String text = "";
    CellType type = CellType.TEXT;
    List<String> elements = List.of();

    /** Why the value cannot be used. It is no error yet, since a better key may follow. */
    @Nullable String fault;

    /** The key that gave the value in this object, and in the first object that had one. */
    @Nullable JsonKey key;

    @Nullable JsonKey usualKey;
    boolean wasWarnedOf;
  }

  private final JsonText json;
  private final IntFunction<String> places;
  private final Consumer<String> warnings;
  private final Cell[] cells;

  /** {@code places} gives the start of a message about a column. */
  JsonCells(JsonText json, int columnCount, IntFunction<String> places, Consumer<String> warnings) {
    this.json = json;
    this.places = places;
    this.warnings = warnings;
    cells = new Cell[columnCount];
    Arrays.setAll(cells, column -> new Cell());
  }

  String text(int column) {
    Cell cell = cells[column];
    return cell.type == CellType.LIST ? cell.elements.toString() : cell.text;
  }

  CellType type(int column) {
    return cells[column].type;
  }

  List<String> list(int column) {
    return cells[column].elements;
  }

  /** Whether any row so far has had a key for the column. */
  boolean wasFound(int column) {
    return cells[column].usualKey != null;
  }

  /** The end of the message about a column that no row had. */
  static String advice(String column, List<String> shownNames) {
    return "; they have: "
        + ColumnNames.list(shownNames)
        + (shownNames.stream().anyMatch(name -> name.endsWith(".*"))
            ? "; name a nested key as in outer.inner"
            : "")
        + Messages.suggest(column, shownNames);
  }

  void startRow() {
    for (Cell cell : cells) {
      cell.text = "";
      cell.type = CellType.TEXT;
      cell.key = null;
      cell.fault = null;
    }
  }

  /** Starts on an object and ends on its last token. */
  void readMembers(JsonKey place) throws IOException {
    readMembers(place, false);
  }

  /** Starts on a value and ends on its last token. */
  void readValue(JsonKey key) throws IOException {
    readValue(key, json.parser().currentToken(), false);
  }

  private void readMembers(JsonKey place, boolean inArray) throws IOException {
    for (String name = json.parser().nextFieldName();
        name != null;
        name = json.parser().nextFieldName()) {
      readValue(place.child(name), json.parser().nextToken(), inArray);
    }
  }

  private void readValue(JsonKey key, JsonToken value, boolean inArray) throws IOException {
    for (int column : key.columns()) {
      if (claim(column, key, inArray)) {
        take(cells[column], key, value, inArray);
      }
    }
    if (value == JsonToken.START_OBJECT) {
      key.noteObject();
      if (key.leadsOn()) {
        readMembers(key, inArray);
      } else {
        json.parser().skipChildren();
      }
    } else if (value == JsonToken.START_ARRAY) {
      if (key.leadsOn() || key.columns().length > 0) {
        readElements(key);
      } else {
        json.parser().skipChildren();
      }
    }
  }

  private void readElements(JsonKey key) throws IOException {
    for (JsonToken next = json.parser().nextToken();
        next != JsonToken.END_ARRAY;
        next = json.parser().nextToken()) {
      readValue(key, next, true);
    }
  }

  /** Whether the key has the column in this object. Inside an array, it may come again. */
  private boolean claim(int column, JsonKey key, boolean inArray) {
    Cell cell = cells[column];
    JsonKey earlier = cell.key;
    if (earlier != null) {
      int lead = earlier.rank(column) - key.rank(column);
      if (lead == 0 && !(inArray && earlier.name().equals(key.name()))) {
        throw new DataException(places.apply(column) + "the object has this key twice");
      }
      if (lead <= 0) {
        return lead == 0;
      }
    }
    cell.key = key;
    cell.type = CellType.TEXT;
    cell.fault = null;
    return true;
  }

  private void take(Cell cell, JsonKey key, JsonToken value, boolean inArray) throws IOException {
    if ((inArray || value == JsonToken.START_ARRAY) && cell.type != CellType.LIST) {
      cell.type = CellType.LIST;
      cell.elements = new ArrayList<>();
    }
    if (value == JsonToken.START_OBJECT) {
      cell.fault =
          "the value is %s; name one of its keys, as in %s.KEY"
              .formatted(inArray ? "an array of objects" : "an object", key.name());
    } else if (value != JsonToken.START_ARRAY) {
      String text = value == JsonToken.VALUE_NULL ? "" : json.parser().getText();
      if (inArray) {
        cell.elements.add(text);
      } else {
        cell.text = text;
        cell.type = value.isNumeric() ? CellType.PLAIN_NUMBER : CellType.TEXT;
      }
    }
  }

  void endRow() {
    for (int column = 0; column < cells.length; column++) {
      Cell cell = cells[column];
      if (cell.fault != null) {
        throw new BadRowException(places.apply(column) + cell.fault);
      }
      if (cell.usualKey == null) {
        cell.usualKey = cell.key;
      } else if (cell.key != null) {
        compareKeys(column, cell.key, cell.usualKey);
      }
    }
  }

  /** Keys x and X could be one column or two, so neither may stand in for the other. */
  private void compareKeys(int column, JsonKey key, JsonKey usual) {
    if (!key.name().equals(usual.name())) {
      throw new DataException(
          "%sthe key is %s here but %s above; spell it one way"
              .formatted(
                  places.apply(column), Messages.quote(key.name()), Messages.quote(usual.name())));
    }
    if (key.depth() != usual.depth() && !cells[column].wasWarnedOf) {
      cells[column].wasWarnedOf = true;
      warnings.accept(
          places.apply(column)
              + "the key is nested in another way than above; both were read as one column");
    }
  }
}
