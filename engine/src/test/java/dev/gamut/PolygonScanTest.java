package dev.gamut;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.gamut.RingScan.Surface;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds polygons that are not valid, and those that wrap, to {@link RingScan}. */
class PolygonScanTest extends WithShapes {
  private static final int SEEDS = 60;

  private int inside;
  private int outside;

  @ParameterizedTest
  @EnumSource(Surface.class)
  void anyRingsEqualTheScan(Surface surface) throws IOException {
    forSeeds(SEEDS, random -> check(random, surface));
    assertThat(List.of(inside, outside)).allMatch(count -> count > 100 * SEEDS);
  }

  private void check(SplittableRandom random, Surface surface) throws IOException {
    List<List<double[]>> members = members(random, surface);
    List<double[]> rings =
        members.stream().flatMap(List::stream).filter(ring -> ring.length > 0).toList();
    boolean geo = surface != Surface.PLANE;
    boolean wholeDegrees = random.nextInt(5) == 0;
    double[][] points = new double[rings.isEmpty() ? 0 : random.nextInt(1, 2500)][];
    boolean[] held = new boolean[points.length];
    for (int row = 0; row < points.length; row++) {
      double[] place = probe(random, rings);
      double x = geo ? Math.IEEEremainder(place[0], 360) : place[0];
      x = Math.abs(x) == 180 && random.nextBoolean() ? -x : x;
      x = wholeDegrees ? Math.rint(x) : x;
      double y = wholeDegrees ? Math.rint(place[1]) : place[1];
      points[row] = geo ? new double[] {y, x} : new double[] {x, y};
      held[row] = RingScan.holds(members, surface, x, y);
      inside += held[row] ? 1 : 0;
      outside += held[row] ? 0 : 1;
    }
    Cloud cloud = (wholeDegrees ? onIntegers(random, points) : Cloud.ofPairs(random, points, 2));
    cloud = random.nextInt(4) == 0 ? cloud : cloud.numbered();
    ColorIndex index =
        open(cloud.builder(geo).segmentPoints(1 + points.length / random.nextInt(1, 3)));
    Polygon polygon = Polygon.fromWkt(wkt(members));
    QueryCursor cursor =
        index
            .newCursor()
            .within(surface == Surface.GLOBE_WITH_SHORT_EDGES ? polygon.withShortEdges() : polygon);
    checkCounting(index, cursor, cloud.scan(row -> held[row]));
    if (geo) {
      checkCounting(
          index,
          cursor.between(1, 90, 270),
          cloud.scan(row -> held[row] && Math.abs(points[row][1]) >= 90));
    }
  }

  private static Cloud onIntegers(SplittableRandom random, double[][] points) {
    DataSet data = DataSet.random(random, points.length, 2);
    for (int row = 0; row < points.length; row++) {
      data.points[row][0] = (long) points[row][0];
      data.points[row][1] = (long) points[row][1];
    }
    return new Cloud(data, new boolean[2]);
  }

  /** Rings on a coarse lattice, so that they often touch, cross, overlap and repeat. */
  private static List<List<double[]>> members(SplittableRandom random, Surface surface) {
    double step = new double[] {0.1, 1, 7.3, 30, 45}[random.nextInt(5)];
    double centre = new double[] {0, 180, -180, 179.7, 360}[random.nextInt(5)];
    List<List<double[]>> members = new ArrayList<>();
    for (int member = 1 << random.nextInt(4); member > 0; member--) {
      members.add(
          Stream.generate(() -> ring(random, surface, centre, step))
              .limit(random.nextInt(1, 4))
              .toList());
    }
    return members;
  }

  private static double[] ring(
      SplittableRandom random, Surface surface, double centre, double step) {
    int vertices = random.nextInt(20) == 0 ? 70 : random.nextInt(8);
    double[] ring = new double[vertices == 0 ? 0 : 2 * vertices + 2];
    int reach = random.nextInt(1, 5);
    int shift = random.nextInt(-3, 4);
    for (int at = 0; at + 2 < ring.length; at += 2) {
      double x = centre + step * (shift + random.nextInt(-reach, reach + 1));
      ring[at] = surface == Surface.GLOBE_WITH_SHORT_EDGES ? Math.IEEEremainder(x, 360) : x;
      ring[at + 1] = 0.3 * step * random.nextInt(-5, 6) + (step > 10 ? 1 / 3.0 : 0);
    }
    System.arraycopy(ring, 0, ring, Math.max(0, ring.length - 2), Math.min(2, ring.length));
    // Short edges leave a box from -180 to 180 as it is, which the scan does not know.
    boolean onDateLine =
        vertices > 0 && IntStream.range(0, vertices).allMatch(i -> Math.abs(ring[2 * i]) == 180);
    return onDateLine && surface == Surface.GLOBE_WITH_SHORT_EDGES ? new double[0] : ring;
  }

  /** On a vertex, within rounding of an edge taken either way round, or anywhere among them. */
  private static double[] probe(SplittableRandom random, List<double[]> rings) {
    double[] ring = rings.get(random.nextInt(rings.size()));
    double[] other = rings.get(random.nextInt(rings.size()));
    int at = 2 * random.nextInt(ring.length / 2 - 1);
    double run = ring[at + 2] - ring[at];
    run = random.nextBoolean() ? run : Math.IEEEremainder(run, 360);
    double along = random.nextBoolean() ? random.nextInt(4) / 4.0 : random.nextDouble();
    double x = ring[at] + along * run;
    double y = ring[at + 1] + along * (ring[at + 3] - ring[at + 1]);
    return switch (random.nextInt(6)) {
      case 0 -> new double[] {x, other[1]};
      case 1 -> new double[] {other[0], y};
      case 2 -> new double[] {x, random.nextInt(-9, 10) * 10};
      case 3 -> new double[] {x + random.nextDouble(-1, 1) * run, y * random.nextDouble()};
      default -> new double[] {x, y};
    };
  }

  static String wkt(List<List<double[]>> members) {
    return members.stream()
        .map(rings -> rings.stream().map(PolygonScanTest::wkt).collect(joining(",", "(", ")")))
        .collect(joining(",", "MULTIPOLYGON(EMPTY,", ")"));
  }

  private static String wkt(double[] ring) {
    return ring.length == 0
        ? "EMPTY"
        : IntStream.range(0, ring.length / 2)
            .mapToObj(i -> ring[2 * i] + " " + ring[2 * i + 1])
            .collect(joining(",", "(", ")"));
  }

  @Test
  void onePolygonWrapsOnTheGlobeAndNotInThePlane() throws IOException {
    ColorIndex geo = open(lettered(globe(), 5, 178, 5, -178, 5, 0));
    ColorIndex flat = open(lettered(plane(), 178, 5, -178, 5, 0, 5, 182, 5));
    Polygon past = Polygon.of(new double[] {170, 0, 190, 0, 190, 9, 170, 9, 170, 0}, new double[0]);
    Polygon across = Polygon.fromWkt("POLYGON((170 0,-170 0,-170 9,170 9,170 0))");
    assertThat(found(geo, geo.newCursor().within(past))).isEqualTo("ab");
    assertThat(found(flat, flat.newCursor().within(past))).isEqualTo("ad");
    assertThat(found(geo, geo.newCursor().within(across.withShortEdges()))).isEqualTo("ab");
    assertThat(found(geo, geo.newCursor().within(across))).isEqualTo("c");
    assertThat(found(flat, flat.newCursor().within(across.withShortEdges()))).isEqualTo("c");
  }

  @Test
  void aRingThatWindsOnAndOnIsRefused() {
    double[] ring = new double[2 * 31];
    Arrays.setAll(ring, i -> i % 2 == 0 ? 120 * (i / 2 % 3) : 0);
    assertThatIllegalArgumentException()
        .isThrownBy(Polygon.of(ring)::withShortEdges)
        .withMessageContaining("more than 8 times");
  }
}
