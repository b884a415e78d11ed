package dev.gamut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Radii in metres against great-circle distances, and boxes across the date line. */
class GlobeTest extends WithShapes {
  private static final double EARTH_METRES = 6_371_008.8;
  private static final double ANTIPODE_METRES = Math.PI * EARTH_METRES;
  private static final double TOLERANCE_METRES = 0.001;
  private static final int SEEDS = 30;
  private static final int CAPS = 4;

  private record Cap(double lat, double lon, double metres) {
    QueryCursor select(QueryCursor cursor) {
      return cursor.reset().near(lat, lon, metres);
    }

    Cap withRadius(double radius) {
      return new Cap(lat, lon, radius);
    }
  }

  private int closeCalls;
  private int exactRims;
  private int openedTrees;
  private int boxesWithBothSides;

  @Test
  void nearIsRightToAMillimetreAndTheSameInEveryStructure() throws IOException {
    forSeeds(SEEDS, this::checkCaps);
    assertThat(closeCalls).as("points 1 to 2 mm from a rim").isGreaterThan(10 * SEEDS);
    assertThat(exactRims).as("radii an ulp from losing a point").isGreaterThan(SEEDS);
    assertThat(openedTrees).as("queries that visited several color nodes").isGreaterThan(SEEDS);
  }

  private void checkCaps(SplittableRandom random) throws IOException {
    List<Cap> caps = new ArrayList<>();
    List<double[]> places = new ArrayList<>();
    for (int i = 0; i < CAPS; i++) {
      double[] centre = place(random);
      caps.add(new Cap(centre[0], centre[1], radius(random)));
      places.add(centre);
      for (int left = random.nextInt(120); left > 0; left--) {
        double metres = caps.get(i).metres() + random.nextInt(-1, 2) * 1.1 * TOLERANCE_METRES;
        double bearing =
            random.nextBoolean() ? random.nextInt(4) * Math.PI / 2 : random.nextDouble(7);
        places.add(random.nextInt(4) == 0 ? place(random) : travel(centre, bearing, metres));
      }
    }
    double[][] points = places.toArray(double[][]::new);
    Cloud cloud = Cloud.ofPairs(random, points, random.nextInt(2, 4));
    ColorIndex numbered =
        open(cloud.numbered().builder(true).segmentPoints(random.nextInt(20, 500)));
    ColorIndex index = open(varied(cloud.builder(true), points.length, random));
    QueryCursor byRow = numbered.newCursor();
    QueryCursor cursor = index.newCursor();
    for (Cap cap : List.copyOf(caps)) {
      caps.addAll(aroundTheRim(numbered, byRow, cap, points, random.nextInt(points.length)));
    }
    for (Cap cap : caps) {
      try {
        BitSet inside = rows(numbered, cap.select(byRow));
        checkDistances(cap, points, inside);
        openedTrees += checkReporting(index, cap.select(cursor), cloud.scan(inside::get).keySet());
        long[][] box = cloud.window(random);
        checkCounting(index, cloud.bound(cursor, box), cloud.scan(inside::get, box));
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError(cap.toString(), e);
      }
    }
  }

  private void checkDistances(Cap cap, double[][] points, BitSet inside) {
    for (int row = 0; row < points.length; row++) {
      double[] point = points[row];
      double excess = distance(cap, point) - cap.metres();
      if (Math.abs(excess) > TOLERANCE_METRES) {
        assertEquals(
            excess < 0, inside.get(row), () -> point[0] + "," + point[1] + " is out by " + excess);
        closeCalls += Math.abs(excess) < 2 * TOLERANCE_METRES ? 1 : 0;
      }
    }
  }

  /** By bisection, the two adjacent radii between which the tree takes a point in. */
  private List<Cap> aroundTheRim(
      ColorIndex numbered, QueryCursor cursor, Cap cap, double[][] points, int row) {
    double metres = distance(cap, points[row]);
    if (metres < 1) {
      return List.of(cap.withRadius(metres));
    }
    double without = metres - TOLERANCE_METRES;
    double with = metres + TOLERANCE_METRES;
    while (Math.nextUp(without) < with) {
      double middle = (without + with) / 2;
      if (rows(numbered, cap.withRadius(middle).select(cursor)).get(row)) {
        with = middle;
      } else {
        without = middle;
      }
    }
    exactRims += Math.abs(with - metres) < TOLERANCE_METRES / 2 ? 1 : 0;
    return List.of(cap.withRadius(without), cap.withRadius(with));
  }

  private static BitSet rows(ColorIndex numbered, QueryCursor cursor) {
    BitSet rows = new BitSet();
    for (cursor.colors(); cursor.next(); ) {
      rows.set(Integer.parseInt(numbered.colorName(cursor.colorId())));
    }
    return rows;
  }

  private static double[] place(SplittableRandom random) {
    return new double[] {degrees(random, 90), degrees(random, 180)};
  }

  /** Often at or next to a limit, which is a pole or the date line. */
  private static double degrees(SplittableRandom random, int limit) {
    int sign = random.nextBoolean() ? 1 : -1;
    return switch (random.nextInt(7)) {
      case 0 -> sign * limit;
      case 1 -> sign * (limit - Math.pow(10, -random.nextDouble(12)));
      case 2 -> random.nextInt(-2, 3) * limit / 3.0;
      default -> random.nextDouble(-limit, limit);
    };
  }

  private static double radius(SplittableRandom random) {
    double small = Math.pow(10, random.nextDouble(-3, 7));
    return switch (random.nextInt(10)) {
      case 0 -> 0;
      case 1 -> ANTIPODE_METRES * random.nextInt(1, 4) / 2;
      case 2, 3 -> ANTIPODE_METRES - small;
      case 4, 5 -> random.nextDouble(ANTIPODE_METRES);
      default -> small;
    };
  }

  /**
   * The place at a distance and a bearing in radians, by vectors so that poles are no exception.
   */
  static double[] travel(double[] from, double bearing, double metres) {
    double lat = Math.toRadians(from[0]);
    double angle = metres / EARTH_METRES;
    double north = Math.sin(angle) * Math.cos(bearing);
    double x = Math.cos(angle) * Math.cos(lat) - north * Math.sin(lat);
    double y = Math.sin(angle) * Math.sin(bearing);
    double z = Math.cos(angle) * Math.sin(lat) + north * Math.cos(lat);
    return new double[] {
      Math.toDegrees(Math.atan2(z, Math.hypot(x, y))),
      Math.IEEEremainder(from[1] + Math.toDegrees(Math.atan2(y, x)), 360)
    };
  }

  private static double distance(Cap cap, double[] point) {
    return distance(new double[] {cap.lat(), cap.lon()}, point);
  }

  /** Vincenty's formula for a sphere, which keeps its precision at every distance. */
  static double distance(double[] centre, double[] point) {
    double from = Math.toRadians(centre[0]);
    double to = Math.toRadians(point[0]);
    double turn = Math.toRadians(point[1] - centre[1]);
    double east = Math.cos(to) * Math.sin(turn);
    double north = Math.cos(from) * Math.sin(to) - Math.sin(from) * Math.cos(to) * Math.cos(turn);
    double up = Math.sin(from) * Math.sin(to) + Math.cos(from) * Math.cos(to) * Math.cos(turn);
    return EARTH_METRES * Math.atan2(Math.hypot(east, north), up);
  }

  @Test
  void boxesAcrossTheDateLineEqualTheScan() throws IOException {
    forSeeds(SEEDS, this::checkWrappedBoxes);
    assertThat(boxesWithBothSides).isGreaterThan(3 * SEEDS);
  }

  private void checkWrappedBoxes(SplittableRandom random) throws IOException {
    double[][] points = new double[1 + random.nextInt(1 << random.nextInt(5, 13))][];
    for (int row = 0; row < points.length; row++) {
      points[row] = place(random);
    }
    Cloud cloud = Cloud.ofPairs(random, points, random.nextInt(2, 4));
    IndexBuilder builder =
        cloud.builder(true).segmentPoints(1 + points.length / random.nextInt(1, 3));
    if (points.length < 500) {
      builder.with(cloud.data.axisCount == 2 ? Structure.CAPPED : Structure.BOX);
    }
    ColorIndex index = open(builder);
    for (int i = 0; i < 15; i++) {
      QueryCursor cursor = index.newCursor();
      BitSet outside = new BitSet();
      for (int bounds = random.nextInt(1, 4); bounds > 0; bounds--) {
        double west = DataSet.pick(random, points)[1];
        double east = DataSet.pick(random, points)[1];
        cursor.between(1, west, east);
        for (int row = 0; row < points.length; row++) {
          double lon = points[row][1];
          if (!isInSpan(lon, west, east) && !(Math.abs(lon) == 180 && isInSpan(-lon, west, east))) {
            outside.set(row);
          }
        }
        boxesWithBothSides += west > east ? 1 : 0;
      }
      long[][] box = cloud.window(random);
      Map<String, DataSet.Sums> expected = cloud.scan(row -> !outside.get(row), box);
      checkCounting(index, cloud.bound(cursor, box), expected);
      for (Structure structure : index.structures()) {
        ReportingTest.check(index, cursor.using(structure), expected.keySet());
        if (structure != Structure.BOX) {
          assertEquals(expected, DataSet.rows(index, cursor.histogram()), structure.toString());
        }
      }
      // A cap of the whole globe changes nothing, but takes the path of a shape.
      checkCounting(index, cursor.near(0, 0, 2 * ANTIPODE_METRES), expected);
    }
  }

  private static boolean isInSpan(double lon, double west, double east) {
    return west > east ? lon >= west || lon <= east : lon >= west && lon <= east;
  }

  @Test
  void aColorOnBothSidesOfTheDateLineIsListedOnce() throws IOException {
    IndexBuilder builder = lettered(globe(), 0, 179, 0, -179, 0, 0);
    ColorIndex index = open(builder.set(0, 1).set(1, -179).add("a"));
    Map<String, DataSet.Sums> expected =
        Map.of("a", new DataSet.Sums(2, 2), "b", new DataSet.Sums(1, 1));
    assertThat(histogram(index, cursor -> cursor.between(1, 170, -170))).isEqualTo(expected);
    assertThat(histogram(index, cursor -> cursor.between(1, 170.5, -170.5))).isEqualTo(expected);
    assertThat(histogram(index, cursor -> cursor.between(1, 170, -170.5))).isEqualTo(expected);
    assertThat(histogram(index, cursor -> cursor.between(1, 170.5, -170))).isEqualTo(expected);
  }

  @Test
  void onlyBetweenOnAGeoLongitudeWraps() throws IOException {
    ColorIndex geo = open(lettered(globe(), 80, 179, -80, -179));
    assertThat(colors(geo, cursor -> cursor.atLeast(1, 170).atMost(1, -170))).isEmpty();
    assertThat(colors(geo, cursor -> cursor.between(0, 70, -70))).isEmpty();
    ColorIndex flat = open(lettered(plane(), 80, 179, -80, -179));
    assertThat(colors(flat, cursor -> cursor.between(1, 170, -170))).isEmpty();
    assertThat(List.of(geo.isGeo(), flat.isGeo())).containsExactly(true, false);
  }

  @Test
  void wholeDegreesOnIntegerAxesWorkAlike() throws IOException {
    IndexBuilder builder = ColorIndex.builder(Axis.ofLong("lat"), Axis.ofLong("lon")).geo();
    ColorIndex index = open(withHalfspaces(lettered(builder, 0, 179, 0, -179, 0, 0, 90, 7)));
    QueryCursor cursor = index.newCursor();
    assertThat(reported(index, c -> c.near(0, 180, 112_000))).isEqualTo("ab");
    assertThat(found(index, cursor.between(1, 179.5, -178.5))).isEqualTo("b");
    assertThat(found(index, cursor.reset().between(1, 0.2, 0.7))).isEmpty();
    assertThat(found(index, cursor.reset().between(1, 0.7, 0.2))).isEqualTo("abcd");
  }

  @Test
  void aDegreeOfLongitudeIsHalfAsLongAtLatitude60() throws IOException {
    double degreesPerMetre = 2 * 180 / ANTIPODE_METRES;
    IndexBuilder builder =
        lettered(globe(), 60, 10 + 99 * degreesPerMetre, 60, 10 + 101 * degreesPerMetre);
    assertThat(reported(open(withHalfspaces(builder)), c -> c.near(60, 10, 100))).isEqualTo("a");
  }

  @Test
  void capsOverAPoleTheDateLineAndMostOfTheGlobe() throws IOException {
    ColorIndex index =
        open(
            withHalfspaces(
                lettered(globe(), 90, 0, 89, 180, 0, 180, 0, -179, 47.56, 7.59, -90, 33)));
    assertThat(reported(index, c -> c.near(89, 0, 222_000))).isEqualTo("a");
    assertThat(reported(index, c -> c.near(89, 0, 223_000))).isEqualTo("ab");
    assertThat(reported(index, c -> c.near(0, 179.5, 167_000))).isEqualTo("cd");
    assertThat(reported(index, c -> c.near(47.56, 7.59, 0))).isEqualTo("e");
    assertThat(reported(index, c -> c.near(90, -120, 0))).isEqualTo("a");
    assertThat(reported(index, c -> c.near(0, -180, 0))).isEqualTo("c");
    assertThat(reported(index, c -> c.near(90, 0, ANTIPODE_METRES - 0.002))).isEqualTo("abcde");
    assertThat(reported(index, c -> c.near(90, 0, ANTIPODE_METRES + 0.002))).isEqualTo("abcdef");
    assertThat(reported(index, c -> c.near(0, 0, Double.POSITIVE_INFINITY))).isEqualTo("abcdef");
  }
}
