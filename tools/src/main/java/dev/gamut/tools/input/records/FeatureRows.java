package dev.gamut.tools.input.records;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.gamut.tools.geojson.Crs;
import dev.gamut.tools.geojson.FeaturePoint;
import dev.gamut.tools.geojson.GeoJsonException;
import dev.gamut.tools.message.DataException;
import dev.gamut.tools.message.Messages;
import dev.gamut.tools.message.UsageException;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The features of GeoJSON, alone or in collections, as rows. The columns are the properties, the
 * feature's own members such as {@code id}, and {@code geometry} in WKT.
 */
public final class FeatureRows implements InputRows {
  private static final String PROPERTIES = "properties.";
  private static final String GEOMETRY = "geometry";

  /** Deeper than any property, so that a property outranks a member of the same name. */
  private static final int MEMBER_DEPTH = 10_000;

  /** Where a column's cells come from. */
  private enum Source {
    KEY,
    POINT,
    LATITUDE,
    LONGITUDE
  }

  private final String file;
  private final List<String> wanted;
  private final boolean geo;
  private final Source[] sources;
  private final JsonText json;
  private final JsonParser parser;
  private final JsonKey properties;
  private final JsonKey members;
  private final JsonCells cells;
  private final GeometryAxes geometryAxes;
  private FeaturePoint point = FeaturePoint.NONE;
  private boolean inCollection;
  private long featureCount;

  /**
   * The caller keeps the duty to close the text.
   *
   * @param geo whether the first two columns are the geometry's latitude and longitude
   */
  public FeatureRows(
      String file, Reader text, List<String> wanted, boolean geo, Consumer<String> warnings)
      throws IOException {
    this.file = file;
    this.wanted = wanted;
    this.geo = geo;
    json = new JsonText(file, text);
    parser = json.parser();
    List<String> keys = wanted.stream().map(FeatureRows::key).toList();
    properties = new JsonKey(keys, 0);
    members = new JsonKey(wanted, MEMBER_DEPTH);
    cells = new JsonCells(json, wanted.size(), this::place, warnings);
    geometryAxes = new GeometryAxes(file, wanted, warnings);
    sources = new Source[wanted.size()];
    for (int column = 0; column < sources.length; column++) {
      sources[column] = wanted.get(column).equals(GEOMETRY) ? Source.POINT : Source.KEY;
      if (geo && column < 2) {
        geometryAxes.checkName(column);
        sources[column] = column == 0 ? Source.LATITUDE : Source.LONGITUDE;
      }
    }
  }

  /** Whether the name asks for a property in so many words. */
  public static boolean namesProperty(String column) {
    return column.startsWith(PROPERTIES);
  }

  /** A column's name among the properties. */
  public static String key(String column) {
    return namesProperty(column) ? column.substring(PROPERTIES.length()) : column;
  }

  @Override
  public boolean next() throws IOException {
    try {
      if (!nextFeature()) {
        checkEveryKeyWasSeen();
        return false;
      }
    } catch (JsonProcessingException e) {
      throw json.malformed(e, parser.getParsingContext().getNestingDepth() > 2);
    } catch (GeoJsonException e) {
      throw new DataException(file + ", " + e.getMessage());
    }
    cells.endRow();
    for (int axis = 0; axis < sources.length; axis++) {
      if (isCoordinate(axis) && point.instead().isEmpty()) {
        geometryAxes.compare(axis, cell(axis), cells.text(axis), this);
      }
    }
    return true;
  }

  /** An outermost object is a feature, unless it turns out to have features. */
  private boolean nextFeature() throws IOException {
    while (true) {
      if (inCollection && !json.nextElement()) {
        inCollection = false;
        readMembers(); // A crs may come last.
        continue;
      }
      if (!inCollection && !json.nextObject()) {
        return false;
      }
      featureCount++;
      cells.startRow();
      point = FeaturePoint.NONE;
      if (readMembers()) {
        return true;
      }
      featureCount--;
    }
  }

  /** Reads to the end of an object, or else into its features and returns false. */
  private boolean readMembers() throws IOException {
    for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
      JsonToken value = parser.nextToken();
      if (key.equals("features") && value == JsonToken.START_ARRAY && !inCollection) {
        inCollection = true;
        return false;
      }
      switch (key) {
        case GEOMETRY -> point = FeaturePoint.read(parser);
        case "crs" -> Crs.check(parser, geo);
        case "properties" -> readProperties();
        case "type" -> parser.skipChildren(); // It must not stand in for a property.
        default -> cells.readValue(members.child(key));
      }
    }
    return true;
  }

  private void readProperties() throws IOException {
    if (parser.isExpectedStartObjectToken()) {
      cells.readMembers(properties);
    } else {
      parser.skipChildren();
    }
  }

  private boolean isCoordinate(int column) {
    return sources[column] == Source.LATITUDE || sources[column] == Source.LONGITUDE;
  }

  @Override
  public String cell(int column) {
    return switch (sources[column]) {
      case KEY -> cells.text(column);
      case POINT -> point.text();
      case LATITUDE -> point.numbers().isEmpty() ? point.instead() : point.numbers().get(1);
      case LONGITUDE -> point.numbers().isEmpty() ? point.instead() : point.numbers().get(0);
    };
  }

  @Override
  public CellType type(int column) {
    if (sources[column] == Source.KEY) {
      return cells.type(column);
    }
    return isCoordinate(column) && !point.numbers().isEmpty()
        ? CellType.PLAIN_NUMBER
        : CellType.TEXT;
  }

  @Override
  public List<String> list(int column) {
    return cells.list(column);
  }

  @Override
  public long line() {
    return json.line();
  }

  /** A whole collection is often on one line. */
  @Override
  public String place(int column) {
    return "%s, line %s, feature %s, column %s: "
        .formatted(file, line(), featureCount, wanted.get(column));
  }

  private void checkEveryKeyWasSeen() {
    for (int column = 0; column < sources.length; column++) {
      if (featureCount > 0 && sources[column] == Source.KEY && !cells.wasFound(column)) {
        String name = wanted.get(column);
        List<String> shown =
            Stream.concat(properties.shownNames(), members.shownNames().filter("id"::equals))
                .toList();
        String points = geo ? "" : "; --geo, or geometry.x and geometry.y, read the points";
        throw new UsageException(
            "%s: no feature has the property %s%s%s"
                .formatted(file, Messages.quote(name), points, JsonCells.advice(key(name), shown)));
      }
    }
  }
}
