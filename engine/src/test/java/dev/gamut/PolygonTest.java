package dev.gamut;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;

/** Holds valid polygons to JTS, and reads their text. */
class PolygonTest extends WithShapes {
  private static final GeometryFactory JTS = new GeometryFactory();
  private static final int SEEDS = 24;

  private int boundaryPoints;
  private int holes;
  private int multipolygons;
  private int largePolygons;

  @Test
  void unionsOfLatticeTrianglesEqualJts() throws IOException {
    forSeeds(SEEDS, random -> checkPoints(random, mosaic(random)));
    assertThat(List.of(holes, multipolygons)).allMatch(count -> count > SEEDS / 6);
    assertThat(boundaryPoints).isGreaterThan(50 * SEEDS);
  }

  @Test
  void starsOfFewAndOfThousandsOfVerticesEqualJts() throws IOException {
    forSeeds(SEEDS / 2, random -> checkPoints(random, star(random)));
    assertThat(List.of(holes, largePolygons)).allMatch(count -> count > 1);
    assertThat(boundaryPoints).isGreaterThan(20 * SEEDS);
  }

  /** JTS sees small numbers, where it is exact; the index sees them times a power of two. */
  private void checkPoints(SplittableRandom random, Geometry area) throws IOException {
    boolean geo = random.nextInt(3) == 0;
    int exponent = geo ? -20 : random.nextBoolean() ? 0 : random.nextInt(-1060, 990);
    Polygon polygon = Polygon.fromWkt(wkt(area, exponent));
    IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(area);
    Coordinate[] vertices = area.getCoordinates();
    double[][] points = new double[random.nextInt(1, 2000)][2];
    int[] locations = new int[points.length];
    for (int row = 0; row < points.length; row++) {
      Coordinate point = probe(random, vertices);
      locations[row] = locator.locate(point);
      boundaryPoints += locations[row] == Location.BOUNDARY ? 1 : 0;
      points[row][geo ? 1 : 0] = Math.scalb(point.x, exponent);
      points[row][geo ? 0 : 1] = Math.scalb(point.y, exponent);
    }
    Cloud colored = Cloud.ofPairs(random, points, random.nextInt(2, 4));
    for (Cloud cloud : List.of(colored, colored.numbered())) {
      ColorIndex index =
          open(cloud.builder(geo).segmentPoints(1 + points.length / random.nextInt(1, 4)));
      long[][] box = cloud.window(random);
      checkCounting(
          index,
          cloud.bound(index.newCursor().within(polygon), box),
          cloud.scan(row -> locations[row] != Location.EXTERIOR, box));
    }
    multipolygons += area.getNumGeometries() > 1 ? 1 : 0;
    holes += area.getBoundary().getNumGeometries() > area.getNumGeometries() ? 1 : 0;
    largePolygons += vertices.length > 1000 ? 1 : 0;
  }

  /** On a vertex, on or next to an edge, or level with one vertex and in line with another. */
  private static Coordinate probe(SplittableRandom random, Coordinate[] vertices) {
    int at = random.nextInt(vertices.length - 1);
    Coordinate from = vertices[at];
    Coordinate to = vertices[at + 1];
    double along = random.nextInt(-1, 6) / 4.0;
    double aside = random.nextBoolean() ? 0 : random.nextInt(-1, 2) * 0.25;
    return random.nextBoolean()
        ? new Coordinate(from.x + along * (to.x - from.x) + aside, from.y + along * (to.y - from.y))
        : new Coordinate(from.x, DataSet.pick(random, vertices).y + aside);
  }

  /** Halves of lattice cells, united: parts and holes that touch, and many collinear vertices. */
  private static Geometry mosaic(SplittableRandom random) {
    int side = random.nextInt(1, 14);
    double density = random.nextDouble(0.4, 0.95);
    List<Geometry> halves = new ArrayList<>();
    for (int x = 0; x < side; x++) {
      for (int y = 0; y < side; y++) {
        int flip = random.nextInt(2);
        for (int top = 0; top < 2; top++) {
          if (halves.isEmpty() || random.nextDouble() < density) {
            Coordinate start = new Coordinate(x, y + flip);
            Coordinate end = new Coordinate(x + 1, y + 1 - flip);
            Coordinate corner = new Coordinate(x + (top == flip ? 1 : 0), y + top);
            halves.add(JTS.createPolygon(new Coordinate[] {start, end, corner, start}));
          }
        }
      }
    }
    return JTS.buildGeometry(halves).union();
  }

  private static Geometry star(SplittableRandom random) {
    int vertexCount = random.nextInt(3) == 0 ? random.nextInt(1000, 4000) : random.nextInt(3, 40);
    LinearRing shell = starRing(random, vertexCount, 1 << 24);
    LinearRing[] inner = {starRing(random, vertexCount, 1 << 21)};
    Geometry star = JTS.createPolygon(shell, Arrays.copyOf(inner, random.nextInt(2)));
    return random.nextBoolean() ? star : star.reverse();
  }

  private static LinearRing starRing(SplittableRandom random, int vertexCount, int radius) {
    Coordinate[] ring = new Coordinate[vertexCount + 1];
    for (int i = 0; i < vertexCount; i++) {
      double angle = 2 * Math.PI * i / vertexCount;
      double reach = radius * random.nextDouble(0.5, 1);
      ring[i] =
          new Coordinate(Math.rint(reach * Math.cos(angle)), Math.rint(reach * Math.sin(angle)));
    }
    ring[vertexCount] = ring[0];
    return JTS.createLinearRing(ring);
  }

  /** Written out in full, since the writer of JTS rounds. */
  private static String wkt(Geometry area, int exponent) {
    return IntStream.range(0, area.getNumGeometries())
        .mapToObj(part -> rings(area.getGeometryN(part).getBoundary(), exponent))
        .collect(joining(",", "MULTIPOLYGON(", ")"));
  }

  private static String rings(Geometry boundary, int exponent) {
    return IntStream.range(0, boundary.getNumGeometries())
        .mapToObj(
            ring ->
                Arrays.stream(boundary.getGeometryN(ring).getCoordinates())
                    .map(
                        v ->
                            new BigDecimal(Math.scalb(v.x, exponent))
                                + " "
                                + new BigDecimal(Math.scalb(v.y, exponent)))
                    .collect(joining(",", "(", ")")))
        .collect(joining(",", "(", ")"));
  }

  @Test
  void anEdgeSplitsIntegersThatShareADouble() throws IOException {
    IndexBuilder builder = ColorIndex.builder(Axis.ofLong("x"), Axis.ofLong("y"));
    long big = (1L << 60) + 1;
    builder.set(0, big).set(1, big - 1).add("a");
    builder.set(0, big).set(1, big).add("b");
    builder.set(0, big).set(1, big + 1).add("c");
    builder.set(0, 1L << 62).set(1, 1).add("d");
    builder.set(0, (1L << 62) + 1).set(1, 1).add("e");
    ColorIndex index = open(builder);
    Polygon lower = Polygon.of(new double[] {0, 0, 0x1p62, 0, 0x1p62, 0x1p62, 0, 0});
    assertThat(found(index, index.newCursor().within(lower))).isEqualTo("abd");
  }

  @Test
  void aPolygonKeepsItsOwnCopyOfItsRings() throws IOException {
    ColorIndex index = open(lettered(plane(), 1, 1, 2, 3, 3, 3, 7, 3));
    double[] shell = {0, 0, 6, 0, 6, 6, 0, 6, 0, 0};
    double[] hole = {2, 2, 4, 2, 4, 4, 2, 4, 2, 2};
    Polygon polygon = Polygon.of(shell, hole);
    Arrays.fill(shell, 0);
    Arrays.fill(hole, 0);
    assertThat(found(index, index.newCursor().within(polygon))).isEqualTo("ab");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "POLYGON((0 0,4 0,4 2,0 2,0 0))",
        " polygon ( ( 0 0 , 0 2 ,\n4 2,\t4 0, 0 0 ) ) ",
        "SRID=4326;POLYGON((0 0,4 0,4 0,4 2,0 2,0 0))",
        "POLYGON Z ((0 0 9,4 0 9,4 2 9,0 2 9,0 0 9))",
        "POLYGON ZM((0 0 9 1,4 0 9 1,4 2 9 1,0 2 9 1,0 0 9 1))",
        "POLYGON((-0.0 0,+4. 0,0.4e1 2E0,-.5 2,0 0))",
        "MultiPolygon(((0 0,4 0,4 2,0 2,0 0)),((8 8,9 8,9 9,8 8)))",
        "POLYGON((0 0,4 0,4 2,0 2,0 0),(2 0,2.5 1,2 2,1.5 1,2 0))"
      })
  void wktIsLongitudeFirstOnlyOnAGeoIndex(String wkt) throws IOException {
    Polygon polygon = Polygon.fromWkt(wkt);
    ColorIndex flat = open(lettered(plane(), 3, 1, 1, 3));
    ColorIndex geo = open(lettered(globe(), 3, 1, 1, 3));
    assertThat(found(flat, flat.newCursor().within(polygon))).isEqualTo("a");
    assertThat(found(geo, geo.newCursor().within(polygon))).isEqualTo("b");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "POLYGON EMPTY",
        "multipolygon empty",
        "POLYGON(EMPTY)",
        "MULTIPOLYGON(EMPTY,(EMPTY,EMPTY))"
      })
  void anEmptyPolygonHoldsNothing(String wkt) throws IOException {
    assertThat(open(lettered(plane(), 0, 0)).newCursor().within(Polygon.fromWkt(wkt)).isEmpty())
        .isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "POINT(1 1)",
        "POLYGON",
        "POLYGON()",
        "POLYGON(())",
        "POLYGON(0 0,1 0,1 1,0 0)",
        "POLYGON((0 0,1 0,1 1,0 0)",
        "POLYGON((0 0,1 0,1 1,0 0)) x",
        "POLYGON((0 0,1,1 1,0 0))",
        "POLYGON((0 0,1 0,1 1,0 0,))",
        "POLYGON((0 0,1f 0,1 1,0 0))",
        "POLYGON((0 0,NaN 0,1 1,0 0))",
        "POLYGON((0 0,1e999 0,1 1,0 0))",
        "POLYGON((0 0,9007199254740993 0,1 1,0 0))",
        "POLYGON((0 0,1 0,1 1,0 1))",
        "MULTIPOLYGON((0 0,1 0,1 1,0 0))"
      })
  void badWktIsRefused(String wkt) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Polygon.fromWkt(wkt))
        .isNotInstanceOf(NumberFormatException.class);
  }

  @Test
  void aMissingCommaDoesNotDropAVertex() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Polygon.fromWkt("POLYGON((0 0,4 0 4 4,0 4,0 0))"))
        .withMessageContainingAll("2 numbers", "character 14", "'4 0 4 4");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Polygon.fromWkt("POLYGON((0 0 4 0,4 4,0 4,0 0))"))
        .withMessageContainingAll("4 numbers", "character 18");
  }

  @Test
  void badRingsAreRefused() {
    double[][] rings = {
      {0, 0, 1, 0, 1, 1, 0, 1},
      {0, 0, 1, 0, 1, 1, 0, 0, 0},
      {0, 0, Double.NaN, 0, 1, 1, 0, 0},
      {0, 0, Double.POSITIVE_INFINITY, 0, 1, 1, 0, 0}
    };
    double[] frame = {-9, -9, 9, -9, 9, 9, -9, 9, -9, -9};
    assertThat(Arrays.asList(rings))
        .hasSize(4)
        .allSatisfy(
            ring -> {
              assertThatIllegalArgumentException().isThrownBy(() -> Polygon.of(ring));
              assertThatIllegalArgumentException().isThrownBy(() -> Polygon.of(frame, ring));
            });
  }
}
