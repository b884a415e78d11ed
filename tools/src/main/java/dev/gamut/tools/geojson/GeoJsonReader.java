package dev.gamut.tools.geojson;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.gamut.tools.message.JsonFaults;
import dev.gamut.tools.message.Messages;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Streams the features of GeoJSON (RFC 7946): a collection, a feature, a geometry, or several of
 * those in a row. An object's members may come in any order.
 */
public final class GeoJsonReader {
  /** Bounds the recursion here. A polygon in a collection of features is 8 deep. */
  private static final int MAX_DEPTH = 200;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS) // Python writes NaN in properties.
          .enable(JsonReadFeature.ALLOW_RS_CONTROL_CHAR) // It starts each text of RFC 8142.
          .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
          .build();

  private final JsonParser parser;
  private final JsonValues values;
  private final boolean needsDegrees;
  private final Consumer<Feature> action;
  private long featureCount;

  /** The members of one object. Which of them matter is known only once its type is. */
  private static final class Members {
    long line;
    @Nullable String type;
    @Nullable String id;
    @Nullable Coordinates coordinates;
    Map<String, String> properties = Map.of();
    final List<FeatureGeometry> geometries = new ArrayList<>();
    boolean hasFeatures;
  }

  private GeoJsonReader(JsonParser parser, boolean needsDegrees, Consumer<Feature> action) {
    this.parser = parser;
    this.values = new JsonValues(parser);
    this.needsDegrees = needsDegrees;
    this.action = action;
  }

  /**
   * Hands over each feature before it reads on. The caller keeps the duty to close the text.
   *
   * @param needsDegrees whether to refuse a {@code crs} other than longitude and latitude
   * @throws GeoJsonException if the text is malformed
   */
  public static void read(Reader text, boolean needsDegrees, Consumer<Feature> action)
      throws IOException {
    JsonParser parser = FACTORY.createParser(text);
    try {
      new GeoJsonReader(parser, needsDegrees, action).readAll();
    } catch (JsonProcessingException e) {
      throw new GeoJsonException(
          Integer.toUnsignedLong(parser.currentLocation().getLineNr()),
          "not valid JSON: " + JsonFaults.cause(e));
    }
  }

  private void readAll() throws IOException {
    if (parser.nextToken() == null) {
      throw new GeoJsonException(1, "expected GeoJSON, but the file is empty");
    }
    do {
      Members object = object(true);
      if (!object.hasFeatures) {
        handOver(object);
      }
    } while (parser.nextToken() != null);
  }

  private void handOver(Members object) {
    List<FeatureGeometry> geometries =
        "Feature".equals(object.type) ? object.geometries : geometries(object);
    action.accept(new Feature(++featureCount, object.id, object.properties, geometries));
  }

  private Members object(boolean outermost) throws IOException {
    values.expect(JsonToken.START_OBJECT, "a GeoJSON object");
    Members object = new Members();
    object.line = values.line();
    for (String key = values.nextMember(); key != null; key = values.nextMember()) {
      if (parser.hasToken(JsonToken.VALUE_NULL)) {
        continue;
      }
      if (outermost && key.equals("features")) {
        object.hasFeatures = true;
        readFeatures();
      } else {
        readMember(key, object);
      }
    }
    return object;
  }

  private void readMember(String key, Members object) throws IOException {
    switch (key) {
      case "type" -> object.type = values.scalar();
      case "id" -> object.id = values.scalar();
      case "properties" -> object.properties = values.scalars();
      case "coordinates" -> object.coordinates = values.coordinates();
      case "geometry" -> object.geometries.addAll(geometries(object(false)));
      case "geometries" -> {
        values.expect(JsonToken.START_ARRAY, "an array of geometries");
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          object.geometries.addAll(geometries(object(false)));
        }
      }
      case "crs" -> Crs.check(parser, needsDegrees);
      default -> parser.skipChildren();
    }
  }

  private void readFeatures() throws IOException {
    values.expect(JsonToken.START_ARRAY, "an array of features");
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      handOver(object(false));
    }
  }

  private static List<FeatureGeometry> geometries(Members object) {
    if ("GeometryCollection".equals(object.type)) {
      return object.geometries;
    }
    FeatureGeometry.Type type =
        FeatureGeometry.Type.spelled(Objects.requireNonNullElse(object.type, ""));
    if (type == null) {
      String found = object.type == null ? "no type" : "the type " + Messages.quote(object.type);
      throw new GeoJsonException(
          object.line,
          "expected a Feature, a geometry or a collection with its members, but the object has "
              + found);
    }
    Coordinates coordinates = object.coordinates;
    if (coordinates == null) {
      throw new GeoJsonException(object.line, "the " + type + " has no coordinates");
    }
    boolean isEmpty = !coordinates.isPosition() && coordinates.parts().isEmpty();
    if (!isEmpty && !coordinates.hasDepth(type.depth)) {
      throw new GeoJsonException(
          object.line,
          "expected the coordinates of a %s to be nested as in %sx, y%s"
              .formatted(type, "[".repeat(type.depth + 1), "]".repeat(type.depth + 1)));
    }
    return List.of(new FeatureGeometry(type, coordinates));
  }
}
