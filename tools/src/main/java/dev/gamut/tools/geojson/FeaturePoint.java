package dev.gamut.tools.geojson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.gamut.tools.message.Messages;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * A geometry where a point is expected. Any other is passed over without being kept.
 *
 * @param numbers x, y and perhaps a height, as written; none if there is no point
 * @param instead what was found in place of a point; empty for a point, a null or an empty geometry
 */
public record FeaturePoint(List<String> numbers, String instead) {
  public static final FeaturePoint NONE = new FeaturePoint(List.of(), "");

  private static final int MAX_NUMBERS = 4;

  /** Starts on a geometry and ends on its last token. A MultiPoint of one point is that point. */
  public static FeaturePoint read(JsonParser parser) throws IOException {
    JsonValues values = new JsonValues(parser);
    if (parser.hasToken(JsonToken.VALUE_NULL)) {
      return NONE;
    }
    values.expect(JsonToken.START_OBJECT, "a geometry");
    String type = null;
    List<String> numbers = new ArrayList<>();
    long positionCount = 0;
    for (String key = values.nextMember(); key != null; key = values.nextMember()) {
      switch (key) {
        case "type" -> type = values.scalar();
        case "coordinates" -> positionCount = readPositions(parser, numbers);
        default -> parser.skipChildren();
      }
    }
    if (type == null) {
      return positionCount == 0 ? NONE : other("a geometry with no type");
    }
    if (!type.equalsIgnoreCase("Point") && !type.equalsIgnoreCase("MultiPoint")) {
      return other("a " + type + ", not a Point");
    }
    if (positionCount > 1) {
      return other("a " + type + " of " + Messages.count(positionCount, "point"));
    }
    return numbers.size() == 1 ? other("a Point of one number") : new FeaturePoint(numbers, "");
  }

  private static FeaturePoint other(String found) {
    return new FeaturePoint(List.of(), found);
  }

  /** Counts the arrays that hold numbers, and keeps the first few numbers. */
  private static long readPositions(JsonParser parser, List<String> numbers) throws IOException {
    if (!parser.isExpectedStartArrayToken()) {
      String text = new JsonValues(parser).scalar();
      if (text != null) {
        numbers.add(text);
      }
      return numbers.size();
    }
    long count = 0;
    boolean isPosition = false;
    for (JsonToken token = parser.nextToken();
        token != JsonToken.END_ARRAY;
        token = parser.nextToken()) {
      if (token.isStructStart()) {
        count += readPositions(parser, numbers);
      } else {
        isPosition = true;
        if (numbers.size() < MAX_NUMBERS) {
          numbers.add(token == JsonToken.VALUE_NULL ? "" : parser.getText());
        }
      }
    }
    return count + (isPosition ? 1 : 0);
  }

  /** The point in WKT, or else what stands in its place. */
  public String text() {
    return numbers.isEmpty() || numbers.subList(0, 2).contains("")
        ? instead
        : "POINT (" + String.join(" ", numbers) + ")";
  }
}
