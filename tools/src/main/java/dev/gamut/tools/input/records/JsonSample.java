package dev.gamut.tools.input.records;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.gamut.tools.geojson.FeaturePoint;
import dev.gamut.tools.geojson.GeoJsonException;
import dev.gamut.tools.input.bytes.Windows1252;
import dev.gamut.tools.message.DataException;
import dev.gamut.tools.value.TypedText;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What the start of a JSON input shows. It is read up to its first fault, which may be just the
 * cut; reading the rows reports a true one.
 */
public final class JsonSample {
  private static final int MAX_COLUMNS = 1000;
  private static final int MAX_NAME_CHARS = 1000;

  private final JsonText json;
  private final JsonParser parser;
  private final Map<String, ColumnSample> columns = new LinkedHashMap<>();

  private JsonSample(String start) throws IOException {
    json = new JsonText("", new StringReader(start));
    parser = json.parser();
  }

  /** Whether the first object is a GeoJSON feature or a collection of them. */
  public static boolean isGeoJson(String start) throws IOException {
    JsonSample sample = new JsonSample(start);
    try {
      return sample.json.nextObject() && sample.isFeatureOrCollection();
    } catch (JsonProcessingException | DataException cutOrMalformed) {
      return false;
    }
  }

  /** Whether most lines are whole objects, so that any other line is a broken one. */
  public static boolean isOneObjectALine(String start) {
    List<String> lines = start.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    long wholeCount =
        lines.stream().filter(line -> line.startsWith("{") && line.endsWith("}")).count();
    // The elements of an array, or the members of an object, may have a line each as well.
    return 2 * wholeCount >= lines.size()
        && lines.stream().limit(1).noneMatch(line -> line.startsWith("[") || line.equals("{"));
  }

  /** Other rows too can have the type "Feature", or a geometry, or a list of features. */
  private boolean isFeatureOrCollection() throws IOException {
    boolean hasType = false;
    boolean hasContent = false;
    for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
      JsonToken value = parser.nextToken();
      if (key.equals("features") && value == JsonToken.START_ARRAY) {
        if (hasType || isListOfFeatures()) {
          return true;
        }
        hasContent = true;
      } else {
        hasType |= key.equals("type") && parser.getText().matches("Feature(Collection)?");
        hasContent |= key.equals("geometry");
        if (hasType && hasContent) {
          return true;
        }
        parser.skipChildren();
      }
    }
    return false;
  }

  private boolean isListOfFeatures() throws IOException {
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      if (!parser.isExpectedStartObjectToken()) {
        parser.skipChildren();
      } else if (isFeatureOrCollection()) {
        return true;
      }
    }
    return false;
  }

  /** The keys that have a value, nested ones included, in the order in which they first do. */
  public static List<ColumnSample> columns(String start) throws IOException {
    JsonSample sample = new JsonSample(start);
    boolean isGeoJson = isGeoJson(start);
    try {
      while (sample.json.nextObject()) {
        if (isGeoJson) {
          sample.readFeature();
        } else {
          sample.readMembers("", false);
        }
      }
    } catch (JsonProcessingException cutOrMalformed) {
      if (sample.json.isTooDeep(cutOrMalformed)) {
        return List.of();
      }
    } catch (DataException | GeoJsonException malformed) {
      // The values so far must do.
    }
    return List.copyOf(sample.columns.values());
  }

  /** Whether a key of this name has a value other than an object. */
  public static boolean has(String start, String name) {
    try {
      List<String> names = columns(start).stream().map(ColumnSample::name).toList();
      return TypedText.find(name, names).length > 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void readFeature() throws IOException {
    for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
      JsonToken value = parser.nextToken();
      if (key.equals("features") && value == JsonToken.START_ARRAY) {
        while (json.nextElement()) {
          readFeature();
        }
      } else if (key.equals("properties") && value == JsonToken.START_OBJECT) {
        readMembers("", false);
      } else if (key.equals("geometry")) {
        add(key, CellType.TEXT, FeaturePoint.read(parser).text());
      } else if (key.equals("id")) {
        readValue(key, false);
      } else {
        parser.skipChildren();
      }
    }
  }

  private void readMembers(String prefix, boolean inArray) throws IOException {
    for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
      parser.nextToken();
      readValue(prefix + Windows1252.decode(key), inArray);
    }
  }

  private void readValue(String name, boolean inArray) throws IOException {
    JsonToken token = parser.currentToken();
    if (name.length() > MAX_NAME_CHARS) {
      parser.skipChildren();
    } else if (token == JsonToken.START_OBJECT) {
      readMembers(name + ".", inArray);
    } else if (token == JsonToken.START_ARRAY) {
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        readValue(name, true);
      }
    } else if (token != JsonToken.VALUE_NULL) {
      CellType scalar = token.isNumeric() ? CellType.PLAIN_NUMBER : CellType.TEXT;
      add(name, inArray ? CellType.LIST : scalar, Windows1252.decode(parser.getText()));
    }
  }

  private void add(String name, CellType type, String value) {
    if (columns.size() < MAX_COLUMNS) {
      columns.putIfAbsent(name, new ColumnSample(name, type, new ArrayList<>()));
    }
    ColumnSample column = columns.get(name);
    if (column != null && !value.isEmpty() && column.values().size() < ColumnSample.MAX_VALUES) {
      column.values().add(value);
    }
  }
}
