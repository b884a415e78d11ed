package dev.gamut.tools.geojson;

import org.jspecify.annotations.Nullable;

/** A geometry other than a collection. Its coordinates are nested as its type demands. */
public record FeatureGeometry(Type type, Coordinates coordinates) {
  /** The types, each with the number of arrays around a position. */
  public enum Type {
    POINT("Point", 0),
    MULTI_POINT("MultiPoint", 1),
    LINE_STRING("LineString", 1),
    MULTI_LINE_STRING("MultiLineString", 2),
    POLYGON("Polygon", 2),
    MULTI_POLYGON("MultiPolygon", 3);

    private final String spelling;
    final int depth;

    Type(String spelling, int depth) {
      this.spelling = spelling;
      this.depth = depth;
    }

    static @Nullable Type spelled(String name) {
      for (Type type : values()) {
        if (type.spelling.equals(name)) {
          return type;
        }
      }
      return null;
    }

    @Override
    public String toString() {
      return spelling;
    }
  }
}
