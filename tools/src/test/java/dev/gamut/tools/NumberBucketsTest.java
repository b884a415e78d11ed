package dev.gamut.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code --by} on integers and doubles. */
class NumberBucketsTest extends CommandLineFixture {
  @ParameterizedTest
  @CsvSource({"0, 1", "0, 7", "0, 2.5", "0, 0.5", "0, 1000", "1, 0.1", "2, 0.1", "2, 0.07", "2, 3"})
  void bucketsAreThoseOfAScan(int places, BigDecimal step) throws IOException {
    Random random = new Random(places);
    StringBuilder csv = new StringBuilder("x,y,c\n");
    TreeMap<BigDecimal, Map<String, Integer>> scan = new TreeMap<>();
    for (int i = 0; i < 600; i++) {
      BigDecimal x = BigDecimal.valueOf(random.nextInt(601) - 300, places);
      int y = random.nextInt(10);
      String color = "c" + random.nextInt(4);
      csv.append(x + "," + y + "," + color + "\n");
      BigDecimal edge = x.divide(step, 0, RoundingMode.FLOOR).multiply(step);
      Map<String, Integer> bucket = scan.computeIfAbsent(edge, unused -> new TreeMap<>());
      if (y >= 3) {
        bucket.merge(color, 1, Integer::sum);
      }
    }
    build(csv.toString(), "--axes x,y --color c").succeeds();
    List<String> counts = new ArrayList<>();
    List<String> totals = new ArrayList<>();
    List<String> distinct = new ArrayList<>();
    for (BigDecimal at = scan.firstKey(); at.compareTo(scan.lastKey()) <= 0; at = at.add(step)) {
      Map<String, Integer> bucket = scan.getOrDefault(at, Map.of());
      String edge = at.toPlainString() + ",";
      bucket.forEach((color, count) -> counts.add(edge + color + "," + count));
      totals.add(edge + bucket.values().stream().mapToInt(Integer::intValue).sum());
      distinct.add(edge + bucket.size());
    }
    String options = " ~/i.gamut --format csv --where y=3.. --by x=" + step;
    assertThat(gamut("count" + options).rows()).containsExactlyInAnyOrderElementsOf(counts);
    assertThat(gamut("total" + options).rows()).isEqualTo(totals);
    assertThat(gamut("distinct" + options).rows()).isEqualTo(distinct);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--where x=-15..39 | -20,0 -10,1 0,1 10,0 20,1 30,0",
        "--where x=5.. | 0,0 10,0 20,1",
        "--where x=-inf..1e30 | -10,1 0,1 10,0 20,1",
        "--where x=..12 --where x=0..99 | 0,1 10,0",
        "--where x=50.. | ''",
        "--where x=1 --where x=2 | ''"
      })
  void boundsChooseTheBucketsAndTheDataClosesOpenEnds(String range, String rows)
      throws IOException {
    buildAxis("-1", "4", "25").succeeds();
    assertThat(totals("--by x=10 " + range)).isEqualTo(rows);
  }

  @Test
  void theEndsOfTheNumbersLoseNoPoint() throws IOException {
    buildAxis("-9223372036854775808", "9223372036854775807").succeeds();
    assertThat(totals("--by x=5e18"))
        .isEqualTo("-10000000000000000000,1 -5000000000000000000,0 0,0 5000000000000000000,1");
    assertThat(totals("--by x=1 --where x=9223372036854775806.."))
        .isEqualTo("9223372036854775806,0 9223372036854775807,1");
    buildAxis("-1.7976931348623157e308", "4.9e-324", "1.7976931348623157e308").succeeds();
    assertThat(totals("--by x=1e308")).isEqualTo("-2E+308,1 -1E+308,0 0,1 1E+308,1");
  }

  @Test
  void aStepFinerThanTheDoublesLosesNoPoint() throws IOException {
    buildAxis("0.3", "0.30000000000000004").succeeds();
    assertThat(counts("--by x=1e-17"))
        .containsExactly("0.30000000000000000,a,1", "0.30000000000000004,b,1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lon=170..190 | -180,1 -170,0 170,1 180,1",
        "lon=170..180 | 170,1 180,1",
        "lon=-180..-175 | -180,1 180,1",
        "lon=350..365 | -10,0 0,1",
        "lon=170..190 --where lon=0.. | 170,1 180,1"
      })
  void longitudesWrap(String where, String rows) throws IOException {
    build("lat,lon,c\n0,178.5,a\n0,-178,b\n0,0,c\n0,180,d\n", "--geo --axes lat,lon --color c")
        .succeeds();
    assertThat(totals("--by lon=10 --where " + where)).isEqualTo(rows);
  }

  @Test
  void aSpanThatStartsAndEndsInOneBucketListsItOnce() throws IOException {
    build("lat,lon,c\n0,1,a\n0,5,b\n0,9,c\n", "--geo --axes lat,lon --color c").succeeds();
    assertThat(totals("--by lon=90 --where lon=8..2")).isEqualTo("-180,0 -90,0 0,2 90,0");
  }

  @Test
  void topQueriesAndExplainGoBucketByBucket() throws IOException {
    build("x,c\n1,a\n2,b\n3,b\n11,a\n", "--axes x --color c").succeeds();
    write("q", "--where x=0..\n--where x=99..\n");
    Result result = gamut("count ~/i.gamut --by x=10 --top 1 --queries ~/q --explain --format csv");
    assertThat(result.out()).isEqualTo("query,x,color,count\n1,0,b,2\n1,10,a,1\n");
    assertThat(result.err()).hasLineCount(3).contains("query 1, x 10: ", "query 2: no region");
  }

  @Test
  void theTableDrawsTheTrend() throws IOException {
    buildAxis("1", "2", "25").succeeds();
    assertThat(gamut("total ~/i.gamut --by x=10").out().lines())
        .containsExactly(
            " x  count",
            " 0      2  " + "█".repeat(30),
            "10      0",
            "20      1  " + "█".repeat(15));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "total --by x | expected AXIS=STEP",
        "total --by y=1 | no axis 'y'",
        "total --by x=0 | a step above 0",
        "count --by x=1d | the axis holds numbers",
        "count --by x=1 | more than 1,000,000 buckets",
        "distinct --by x=1e-9999 | more than 1,000,000 buckets",
        "colors --by x=1 | no option '--by'"
      })
  void badBucketsAreRefused(String command, String cause) throws IOException {
    buildAxis("0", "1000000").succeeds();
    gamut(command + " ~/i.gamut").fails(2, cause);
  }

  @Test
  void aLineWithTooManyBucketsIsRefusedBeforeAnyOutput() throws IOException {
    buildAxis("0").succeeds();
    write("q", "--where x=1..1000000\n--where x=0..1000000\n");
    gamut("total ~/i.gamut --by x=1 --queries ~/q --format csv").fails(2, "line 2: --by x=1");
  }

  private String totals(String options) {
    return String.join(" ", gamut("total ~/i.gamut --format csv " + options).rows());
  }
}
