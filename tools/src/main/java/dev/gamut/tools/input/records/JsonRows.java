package dev.gamut.tools.input.records;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.gamut.tools.input.bytes.TextInput;
import dev.gamut.tools.message.DataException;
import dev.gamut.tools.message.JsonFaults;
import dev.gamut.tools.message.Messages;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rows of JSON objects that follow one another or fill an array. A cell is its value's text as
 * written, so no number is rounded; it is empty if the value is null or absent.
 */
public final class JsonRows implements InputRows {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS) // Python writes NaN.
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_YAML_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxStringLength(TextInput.MAX_ROW_CHARS)
                  .maxNumberLength(TextInput.MAX_ROW_CHARS)
                  .build())
          .build();

  private final String file;
  private final List<String> wanted;
  private final JsonParser parser;
  private final JsonKeys keys;
  private final String[] cells;
  private final boolean[] numeric;

  /** By column, the key that gave its cell in this object, and in the objects before. */
  private final @Nullable String[] rowKeys;

  private final @Nullable String[] fileKeys;
  private boolean sawNesting;
  private boolean inObject;
  private long line;

  /** The caller keeps the duty to close the text. */
  public JsonRows(String file, Reader text, List<String> wanted) throws IOException {
    this.file = file;
    this.wanted = wanted;
    parser = FACTORY.createParser(text);
    keys = new JsonKeys(wanted);
    cells = new String[wanted.size()];
    numeric = new boolean[wanted.size()];
    rowKeys = new String[wanted.size()];
    fileKeys = new String[wanted.size()];
  }

  @Override
  public boolean next() throws IOException {
    try {
      if (!nextObject()) {
        checkEveryKeyWasSeen();
        return false;
      }
      readObject();
      checkSpellings();
      return true;
    } catch (JsonProcessingException e) {
      throw malformed(e);
    }
  }

  @Override
  public String cell(int column) {
    return cells[column];
  }

  @Override
  public CellType type(int column) {
    return numeric[column] ? CellType.PLAIN_NUMBER : CellType.TEXT;
  }

  @Override
  public long line() {
    return line;
  }

  @Override
  public String place(int column) {
    return InputRows.place(file, line, wanted.get(column));
  }

  private boolean nextObject() throws IOException {
    JsonToken token = parser.nextToken();
    while (token == JsonToken.END_ARRAY
        || (token == JsonToken.START_ARRAY && parser.getParsingContext().getNestingDepth() == 1)) {
      token = parser.nextToken();
    }
    if (token == null) {
      return false;
    }
    line = Integer.toUnsignedLong(parser.currentTokenLocation().getLineNr());
    if (token != JsonToken.START_OBJECT) {
      throw new DataException(
          "%s, line %s: expected a JSON object for each row, but found %s; if this is not JSON, add --input-format csv"
              .formatted(file, line, Messages.quote(parser.getText())));
    }
    return true;
  }

  private void readObject() throws IOException {
    Arrays.fill(cells, "");
    Arrays.fill(numeric, false);
    Arrays.fill(rowKeys, null);
    inObject = true;
    for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
      JsonToken value = parser.nextToken();
      for (int column : keys.columns(key)) {
        take(column, key, value);
      }
      if (value.isStructStart()) {
        sawNesting = true;
        parser.skipChildren();
      }
    }
    inObject = false;
  }

  /** As in a header, the exact name outranks one in another case. */
  private void take(int column, String key, JsonToken value) throws IOException {
    String earlier = rowKeys[column];
    if (earlier != null) {
      boolean earlierIsExact = earlier.equals(wanted.get(column));
      if (earlierIsExact == key.equals(wanted.get(column))) {
        throw new DataException(place(column) + "the object has this key twice");
      }
      if (earlierIsExact) {
        return;
      }
    }
    if (value.isStructStart()) {
      throw new DataException(
          "%sthe value is an %s, but must be a number or a string; flatten the file first"
              .formatted(place(column), value == JsonToken.START_ARRAY ? "array" : "object"));
    }
    rowKeys[column] = key;
    cells[column] = value == JsonToken.VALUE_NULL ? "" : parser.getText();
    numeric[column] = value.isNumeric();
  }

  /** Keys x and X could be one column or two, so neither may stand in for the other. */
  private void checkSpellings() {
    for (int column = 0; column < cells.length; column++) {
      String key = rowKeys[column];
      String usual = fileKeys[column];
      if (usual == null) {
        fileKeys[column] = key;
      } else if (key != null && !key.equals(usual)) {
        throw new DataException(
            "%sthe key is %s here but %s above; spell it one way"
                .formatted(place(column), Messages.quote(key), Messages.quote(usual)));
      }
    }
  }

  private void checkEveryKeyWasSeen() {
    for (int column = 0; column < cells.length; column++) {
      if (line > 0 && fileKeys[column] == null) {
        throw keys.absent(file, wanted.get(column), sawNesting);
      }
    }
  }

  private DataException malformed(JsonProcessingException e) {
    long faultLine = Integer.toUnsignedLong(parser.currentLocation().getLineNr());
    String start = inObject && line != faultLine ? ", in the object from line " + line : "";
    return new DataException(
        "%s, line %s%s: not valid JSON: %s".formatted(file, faultLine, start, JsonFaults.cause(e)));
  }
}
