package dev.gamut.bench.workload;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;

/** A file of outlines with the hard cases of the real one. */
public final class MadeUpWorld {
  /**
   * A square with a hole; members that overlap; a box across the date line with a hole on one side
   * and a hole across it; a ring around the south pole that doubles back; a ring with no area.
   */
  private static final String GEOJSON =
      """
      {"type": "FeatureCollection", "features": [
        {"properties": {"name": "coordinates"}, "geometry": {"type": "Polygon", "coordinates": [
          [[0, 0], [45, 0], [45, 45], [0, 45], [0, 0]],
          [[10, 10], [10, 20], [20, 20], [20, 10], [10, 10]]]}},
        {"geometry": {"coordinates": [
          [[[-90, 0], [-50, 0], [-70, 40], [-90, 0]]],
          [[[-80, 10], [-40, 10], [-60, 50], [-80, 10]]]], "type": "MultiPolygon"}},
        {"geometry": {"type": "Polygon", "coordinates": [
          [[150, -30], [-150, -20], [-150, 30], [180, 35], [150, 30], [150, -30]],
          [[-170, 10], [-160, 10], [-160, 20], [-170, 10]],
          [[170, -10], [-170, -10], [-170, 0], [170, 0], [170, -10]]]}},
        {"geometry": {"type": "Polygon", "coordinates": [
          [[0, -50], [-30, -45], [60, -40], [170, -60], [-100, -55], [20, -70], [0, -50]]]}},
        {"geometry": {"type": "Polygon", "coordinates": [[[5, 5], [5, 5], [5, 5], [5, 5]]]}}]}
      """;

  private MadeUpWorld() {}

  public static void writeTo(Path folder) throws IOException {
    write(folder, GEOJSON);
  }

  static void write(Path folder, String text) throws IOException {
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(folder.resolve(Countries.FILE_NAME)))) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
  }
}
