package dev.gamut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bounds on the longitude of a geo index, as spans on the circle. */
class LongitudeSpanTest extends WithShapes {
  private static final BigDecimal TURN = BigDecimal.valueOf(360);

  private final Set<Structure> forced = EnumSet.noneOf(Structure.class);

  @ParameterizedTest
  @CsvSource({
    "170, 190, abde",
    "-190, -170, abde",
    "170, -170, abde",
    "182, 193, b",
    "530, 550, abde",
    "350, 10, c",
    "180, 180, de",
    "-180, -180, de",
    "180, -180, de",
    "190, -170, ''",
    "0, 180, acde",
    "-180, 0, bcde",
    "1, 361, abcde",
    "1, 359, abde",
    "-720, 720, abcde",
    "720, 720, c",
    "170, 721, ad",
    "-721, -170, be",
    "721, -170, be"
  })
  void everyOverloadWrapsOnBothTypesOfAxis(long west, long east, String expected)
      throws IOException {
    for (Axis longitude : new Axis[] {Axis.ofDouble("lon"), Axis.ofLong("lon")}) {
      IndexBuilder builder = ColorIndex.builder(Axis.ofDouble("lat"), longitude).geo();
      ColorIndex index = open(lettered(builder, 0, 178, 0, -178, 0, 0, 0, 180, 0, -180));
      QueryCursor cursor = index.newCursor();
      assertEquals(expected, found(index, cursor.between(1, west, east)));
      assertEquals(expected, found(index, cursor.reset().between(1, (double) west, east)));
      assertEquals(expected, found(index, cursor.reset().between(1, west, (double) east)));
      assertEquals(expected, found(index, cursor.reset().between(1, (double) west, (double) east)));
    }
  }

  @Test
  void aSpanThatOnlyRoundsTo360IsNotEverything() throws IOException {
    ColorIndex index = open(lettered(globe(), 0, 0, 0, 1e-30, 0, 1e-20));
    assertThat(found(index, index.newCursor().between(1, 1e-20, 360))).isEqualTo("ac");
  }

  @Test
  void onlyGapsThatLieApartCountTowardsTheLimit() throws IOException {
    ColorIndex index = open(lettered(globe(), 0, 180, 0, 0, 0, 5));
    QueryCursor cursor = index.newCursor();
    for (int east = 100; east > 0; east--) {
      cursor.between(1, -180, east);
    }
    assertThat(found(index, cursor)).isEqualTo("ab");
    cursor.reset();
    for (int gap = 0; gap < 16; gap++) {
      cursor.between(1, gap + 0.5, gap - 0.25);
    }
    assertThat(found(index, cursor)).isEqualTo("a");
    assertThatIllegalStateException().isThrownBy(() -> cursor.between(1, 50, 49));
  }

  @Test
  void spansEqualTheScanInEveryStructure() throws IOException {
    forSeeds(24, this::checkSpans);
    assertThat(forced)
        .contains(Structure.TREE, Structure.GRID, Structure.CUBE, Structure.CAPPED, Structure.BOX);
  }

  private void checkSpans(SplittableRandom random) throws IOException {
    double[][] points = new double[random.nextInt(1, 500)][];
    for (int row = 0; row < points.length; row++) {
      points[row] = new double[] {random.nextDouble(-90, 90), longitude(random)};
    }
    Cloud cloud = Cloud.ofPairs(random, points, random.nextInt(2, 4)).numbered();
    ColorIndex index =
        open(
            cloud
                .builder(true)
                .with(cloud.data.axisCount == 2 ? Structure.CAPPED : Structure.BOX)
                .segmentPoints(1 + points.length / random.nextInt(1, 3)));
    for (int query = 0; query < 20; query++) {
      QueryCursor cursor = index.newCursor();
      BitSet outside = new BitSet();
      for (int spans = random.nextInt(1, 5); spans > 0; spans--) {
        double west = DataSet.pick(random, points)[1] + 360 * random.nextInt(-2, 3);
        double east = DataSet.pick(random, points)[1] + 360 * random.nextInt(-2, 3);
        cursor.between(1, west, east);
        for (int row = 0; row < points.length; row++) {
          outside.set(row, outside.get(row) || !holds(west, east, points[row][1]));
        }
      }
      Map<String, DataSet.Sums> expected = cloud.scan(row -> !outside.get(row));
      checkCounting(index, cursor, expected);
      for (Structure structure : index.structures()) {
        forced.add(structure);
        ReportingTest.check(index, cursor.using(structure), expected.keySet());
        if (structure != Structure.BOX) {
          assertEquals(expected, DataSet.rows(index, cursor.histogram()), structure.toString());
        }
      }
    }
  }

  private static double longitude(SplittableRandom random) {
    double sign = random.nextBoolean() ? 1 : -1;
    return switch (random.nextInt(6)) {
      case 0 -> sign * 180;
      case 1 -> sign * Math.nextDown(180.0);
      case 2 -> sign * random.nextInt(3) * 1e-20;
      case 3 -> random.nextInt(-18, 19) * 10;
      default -> random.nextDouble(-180, 180);
    };
  }

  private static boolean holds(double west, double east, double longitude) {
    if (Math.abs(west) > 720 || Math.abs(east) > 720) {
      return west > east
          ? longitude >= west || longitude <= east
          : longitude >= west && longitude <= east;
    }
    return new BigDecimal(east).subtract(new BigDecimal(west)).compareTo(TURN) >= 0
        || eastward(west, longitude).compareTo(eastward(west, east)) <= 0;
  }

  private static BigDecimal eastward(double from, double to) {
    BigDecimal degrees = new BigDecimal(to).subtract(new BigDecimal(from)).remainder(TURN);
    return degrees.signum() < 0 ? degrees.add(TURN) : degrees;
  }
}
