package dev.gamut.bench.workload;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.gamut.bench.data.GeoGrid;
import dev.gamut.bench.harness.BenchException;
import dev.gamut.bench.query.GeoPolygon;
import dev.gamut.bench.query.GeoRing;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;

/**
 * Reads the outlines of Natural Earth (naturalearthdata.com, public domain) from a GeoJSON
 * collection of polygons and multipolygons. Their edges take the short way across the date line.
 * Vertices move to the nearest step of the {@link GeoGrid}.
 */
public final class Countries {
  public static final String FILE_NAME = "countries.geojson.gz";

  private static final int LEAST_RING_POSITIONS = 4;

  private final JsonParser json;

  private Countries(JsonParser json) {
    this.json = json;
  }

  public static List<GeoPolygon> read(Path dataFolder) {
    Path file = dataFolder.resolve(FILE_NAME);
    try (InputStream compressed = Files.newInputStream(file);
        JsonParser json = new JsonFactory().createParser(new GZIPInputStream(compressed))) {
      return new Countries(json).outlines();
    } catch (NoSuchFileException e) {
      throw new BenchException(file + ": no such file", e);
    } catch (JsonProcessingException e) {
      String place = e.getLocation() == null ? "" : ", " + e.getLocation().offsetDescription();
      throw new BenchException(file + place + ": " + e.getOriginalMessage(), e);
    } catch (IOException e) {
      throw new BenchException(file + ": " + e.getMessage(), e);
    }
  }

  private List<GeoPolygon> outlines() throws IOException {
    List<GeoPolygon> outlines = new ArrayList<>();
    while (json.nextToken() != null) {
      if (json.hasToken(JsonToken.START_ARRAY) && "coordinates".equals(json.currentName())) {
        outlines.add(GeoPolygon.ofShortEdges("outline " + (outlines.size() + 1), members()));
      }
    }
    if (outlines.isEmpty()) {
      throw new JsonParseException(json, "expected polygons, found none");
    }
    return outlines;
  }

  /** Reads the coordinates of one geometry. How deep its positions lie tells its type. */
  private List<List<GeoRing>> members() throws IOException {
    int depth = 1;
    while (json.nextToken() == JsonToken.START_ARRAY) {
      depth++;
    }
    if (depth != 3 && depth != 4) {
      throw new JsonParseException(json, "expected a Polygon or a MultiPolygon");
    }
    List<List<GeoRing>> members = new ArrayList<>();
    do {
      List<GeoRing> rings = new ArrayList<>();
      do {
        rings.add(ring());
      } while (entersNext(2));
      members.add(rings);
    } while (depth == 4 && entersNext(3));
    return members;
  }

  /** Starts at the ring's first number. */
  private GeoRing ring() throws IOException {
    IntStream.Builder lonSteps = IntStream.builder();
    IntStream.Builder latSteps = IntStream.builder();
    do {
      lonSteps.add(steps(180));
      json.nextToken();
      latSteps.add(steps(90));
      if (json.nextToken() != JsonToken.END_ARRAY) {
        throw unexpected("the end of a position");
      }
    } while (entersNext(1));
    int[] lats = latSteps.build().toArray();
    int[] lons = lonSteps.build().toArray();
    int last = lats.length - 1;
    if (lats.length < LEAST_RING_POSITIONS || lats[0] != lats[last] || lons[0] != lons[last]) {
      throw new JsonParseException(
          json, "expected a closed ring of " + LEAST_RING_POSITIONS + " positions or more");
    }
    return new GeoRing(Arrays.copyOf(lats, last), Arrays.copyOf(lons, last));
  }

  /** Goes to the first number of an array's next element, that many arrays down, if it has one. */
  private boolean entersNext(int depth) throws IOException {
    if (json.nextToken() == JsonToken.END_ARRAY) {
      return false;
    }
    for (int i = 0; i < depth; i++) {
      if (!json.hasToken(JsonToken.START_ARRAY)) {
        throw unexpected("an array");
      }
      json.nextToken();
    }
    return true;
  }

  private int steps(int limitDegrees) throws IOException {
    if (!json.currentToken().isNumeric() || Math.abs(json.getDoubleValue()) > limitDegrees) {
      throw unexpected("degrees from -%d to %d".formatted(limitDegrees, limitDegrees));
    }
    return GeoGrid.vertexSteps(json.getDoubleValue());
  }

  private JsonParseException unexpected(String expected) throws IOException {
    return new JsonParseException(json, "expected " + expected + ", found " + json.getText());
  }
}
