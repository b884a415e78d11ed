package dev.gamut.tools.geojson;

import com.fasterxml.jackson.core.JsonParser;
import dev.gamut.tools.message.Messages;
import java.io.IOException;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** GeoJSON before the RFC could name a coordinate system, and GIS programs still do. */
public final class Crs {
  /** WGS 84, and NAD83 and ETRS89, which are within two metres of it. */
  private static final Pattern DEGREES =
      Pattern.compile("(?i)(.*[:/])?(CRS:?8[34]h?|WGS ?84|4326|4979|4269|4258)");

  private Crs() {}

  /**
   * Starts on the value of a {@code crs} member and ends on its last token.
   *
   * @throws GeoJsonException if degrees are needed and it names something else
   */
  public static void check(JsonParser parser, boolean needsDegrees) throws IOException {
    JsonValues values = new JsonValues(parser);
    long line = values.line();
    String name = parser.isExpectedStartObjectToken() ? name(values) : values.scalar();
    if (needsDegrees && name != null && !DEGREES.matcher(name).matches()) {
      throw new GeoJsonException(
          line,
          "the crs is %s, but a --geo index needs longitude and latitude; convert the file to EPSG:4326"
              .formatted(Messages.quote(name)));
    }
  }

  private static @Nullable String name(JsonValues values) throws IOException {
    String name = null;
    for (String key = values.nextMember(); key != null; key = values.nextMember()) {
      Map<String, String> members = values.scalars();
      if (key.equals("properties")) {
        name = members.getOrDefault("name", members.get("code"));
      }
    }
    return name;
  }
}
