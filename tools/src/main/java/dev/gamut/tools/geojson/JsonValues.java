package dev.gamut.tools.geojson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.gamut.tools.message.Messages;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the values of GeoJSON's members. Each call starts on a value and ends on its last token.
 */
final class JsonValues {
  private final JsonParser parser;

  JsonValues(JsonParser parser) {
    this.parser = parser;
  }

  /** The text of a string, number or boolean. Anything else is passed over. */
  @Nullable String scalar() throws IOException {
    JsonToken token = parser.currentToken();
    parser.skipChildren();
    return token.isStructStart() || token == JsonToken.VALUE_NULL ? null : parser.getText();
  }

  /** The scalar members of an object. Anything else is passed over. */
  Map<String, String> scalars() throws IOException {
    Map<String, String> members = new LinkedHashMap<>();
    if (!parser.isExpectedStartObjectToken()) {
      parser.skipChildren();
      return members;
    }
    for (String key = nextMember(); key != null; key = nextMember()) {
      String value = scalar();
      if (value != null) {
        members.put(key, value);
      }
    }
    return members;
  }

  Coordinates coordinates() throws IOException {
    expect(JsonToken.START_ARRAY, "an array of coordinates");
    if (parser.nextToken().isNumeric()) {
      return position();
    }
    List<Coordinates> parts = new ArrayList<>();
    for (; parser.currentToken() != JsonToken.END_ARRAY; parser.nextToken()) {
      if (!parser.isExpectedStartArrayToken()) {
        throw unexpected(parts.isEmpty() ? "a number or an array" : "an array of coordinates");
      }
      parts.add(coordinates());
    }
    return new Coordinates("", "", parts);
  }

  private Coordinates position() throws IOException {
    String x = number("a finite number");
    parser.nextToken();
    String y = number("a position's second number");
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      if (!parser.currentToken().isNumeric() && !parser.hasToken(JsonToken.VALUE_NULL)) {
        throw unexpected("a height or the position's end");
      }
    }
    return new Coordinates(x, y, List.of());
  }

  private String number(String what) throws IOException {
    String text = parser.getText();
    // NaN and Infinity pass for numbers here.
    if (!parser.currentToken().isNumeric() || !Character.isDigit(text.charAt(text.length() - 1))) {
      throw unexpected(what);
    }
    return text;
  }

  /** Moves to the value of an object's next member and returns its key, or null at the end. */
  @Nullable String nextMember() throws IOException {
    String key = parser.nextFieldName();
    if (key != null) {
      parser.nextToken();
    }
    return key;
  }

  void expect(JsonToken token, String what) throws IOException {
    if (!parser.hasToken(token)) {
      throw unexpected(what);
    }
  }

  long line() {
    return Integer.toUnsignedLong(parser.currentTokenLocation().getLineNr());
  }

  private GeoJsonException unexpected(String what) throws IOException {
    return new GeoJsonException(
        line(), "expected " + what + " but found " + Messages.quote(parser.getText()));
  }
}
