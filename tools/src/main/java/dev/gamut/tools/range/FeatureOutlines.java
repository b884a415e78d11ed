package dev.gamut.tools.range;

import dev.gamut.tools.geojson.Coordinates;
import dev.gamut.tools.geojson.Feature;
import dev.gamut.tools.geojson.FeatureGeometry;
import dev.gamut.tools.message.Messages;
import dev.gamut.tools.message.UsageException;
import java.util.List;

/** Gathers the polygons of GeoJSON features as well-known text, and counts what is no polygon. */
final class FeatureOutlines {
  private final StringBuilder members = new StringBuilder();
  private boolean sawPolygon;
  private long passedOverCount;
  private String firstPassedOver = "";

  void add(Feature feature) {
    String other = feature.geometries().isEmpty() ? "no geometry" : "";
    for (FeatureGeometry geometry : feature.geometries()) {
      switch (geometry.type()) {
        case POLYGON -> addMembers(List.of(geometry.coordinates()));
        case MULTI_POLYGON -> addMembers(geometry.coordinates().parts());
        default -> other = "a " + geometry.type();
      }
    }
    if (!other.isEmpty() && passedOverCount++ == 0) {
      firstPassedOver = "feature " + feature.number() + " has " + other;
    }
  }

  /** The union of the polygons added since the last call. */
  String takeWkt() {
    String wkt = members.isEmpty() ? "MULTIPOLYGON EMPTY" : "MULTIPOLYGON(" + members + ")";
    members.setLength(0);
    return wkt;
  }

  /** The warnings for all that was added, or a {@link UsageException} if none was a polygon. */
  List<String> remarks() {
    if (passedOverCount == 0) {
      return List.of();
    }
    if (!sawPolygon) {
      throw new UsageException("expected a Polygon or MultiPolygon, but " + firstPassedOver);
    }
    return List.of(
        "only polygons hold points, and %s (%s in all)"
            .formatted(firstPassedOver, Messages.count(passedOverCount, "such feature")));
  }

  private void addMembers(List<Coordinates> polygons) {
    sawPolygon = true;
    for (Coordinates polygon : polygons) {
      members.append(members.isEmpty() ? "" : ",");
      append(polygon);
    }
  }

  private void append(Coordinates coordinates) {
    if (coordinates.isPosition()) {
      members.append(coordinates.x()).append(' ').append(coordinates.y());
    } else if (coordinates.parts().isEmpty()) {
      members.append("EMPTY");
    } else {
      char before = '(';
      for (Coordinates part : coordinates.parts()) {
        members.append(before);
        append(part);
        before = ',';
      }
      members.append(')');
    }
  }
}
