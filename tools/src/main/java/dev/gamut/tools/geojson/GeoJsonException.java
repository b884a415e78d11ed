package dev.gamut.tools.geojson;

/** The text is not GeoJSON that can be used. The message has the line, but not the file. */
public final class GeoJsonException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  GeoJsonException(long line, String fault) {
    super("line " + line + ": " + fault);
  }
}
