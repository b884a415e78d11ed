package dev.gamut.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gamut.bench.compare.CellFilter;
import dev.gamut.bench.workload.BenchWorkload;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchMainTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int run(String... args) {
    return BenchMain.commandLine()
        .setOut(new PrintWriter(out))
        .setErr(new PrintWriter(err))
        .execute(args);
  }

  @Test
  void runsTheChosenCellsAndSkipsRealDataWithANotice() {
    String line =
        "--cells mixed/wide,cities --engines gamut:grid,kd,lucene --points 3000 --seconds 0.01";
    assertThat(run(line.split(" ", -1))).as(err.toString()).isZero();
    assertThat(err.toString())
        .contains("cities: skipped", "mixed/wide: answers agree", "gamut:grid=4096, kd=4096");
    assertThat(out.toString())
        .contains("- JVM: ", "- Lucene: ", "lucene / gamut:grid", "geometric mean", "B/point")
        .containsPattern("\\| mixed +\\| wide ")
        .doesNotContain("small", "cities", "DuckDB: ");
  }

  @Test
  void totalsAreCheckedAgainstAScanAndTimed() {
    assertThat(run("totals", "--points", "20000", "--seconds", "0.001"))
        .as(err.toString())
        .isZero();
    assertThat(out.toString())
        .contains("likely color")
        .containsPattern("\\| wide +\\| longtail \\| +\\d");
  }

  @Test
  void aGrownFileIsCheckedAgainstAFreshOneAndTimed() {
    assertThat(
            run(
                "growth",
                "--points",
                "20000",
                "--appends",
                "3",
                "--workloads",
                "longtail",
                "--seconds",
                "0.001"))
        .as(err.toString())
        .isZero();
    assertThat(out.toString())
        .contains("first append", "Grown over fresh")
        .containsPattern("\\| longtail \\| wide +\\| +\\d");
  }

  @Test
  void theTightExampleGainsALogarithmOnlyPointByPoint() {
    assertThat(run("hulls", "--sizes", "100,3000", "--trials", "30")).as(err.toString()).isZero();
    double[][] tight =
        out.toString()
            .lines()
            .filter(line -> line.contains("tight"))
            .map(
                line ->
                    Arrays.stream(line.split("\\|"))
                        .skip(3)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
            .toArray(double[][]::new);
    assertThat(tight[1][0]).isPositive().isLessThan(1.1 * tight[0][0]);
    assertThat(tight[1][1] - tight[1][0]).isGreaterThan(1.3 * (tight[0][1] - tight[0][0]));
  }

  @Test
  void gathersTheResultsOfSeveralWorkloads() {
    String line = "--cells mixed/thin,regional/small --engines kd --points 2000 --seconds 0.01";
    assertThat(run(line.split(" ", -1))).as(err.toString()).isZero();
    assertThat(err.toString()).contains("mixed/thin: answers agree", "regional/small: answers");
    assertThat(out.toString().replace(" ", ""))
        .containsSubsequence(
            "|mixed|thin|", "|regional|small|", "|mixed|2,000|", "|regional|2,000|");
  }

  @Test
  void aShapeCellRunsTheEnginesThatAnswerIt() {
    String line = "--cells mixed-geo/near-medium --query colors --points 3000 --seconds 0.01";
    assertThat(run(line.split(" ", -1))).as(err.toString()).isZero();
    assertThat(out.toString())
        .contains("near-medium", "lucene / gamut", "kd / gamut", "geometric mean")
        .doesNotContain("duckdb");
  }

  @Test
  void geoStandsForTheShapeCellsWhichDoNotRunUnasked() {
    assertThat(cellCount(2, "geo")).isEqualTo(24);
    assertThat(cellCount(3, "geo")).isEqualTo(16);
    assertThat(cellCount(2)).isEqualTo(20);
  }

  @Test
  void eachNumberOfAxesHasItsOwnCells() {
    assertThat(cellCount(1)).isEqualTo(15);
    assertThat(cellCount(3)).isEqualTo(35);
    assertThat(cellCount(1, "mixed/wide")).isOne();
    assertThat(cellCount(3, "mixed/wide")).isOne();
  }

  private static int cellCount(int axes, String... terms) {
    CellFilter filter = CellFilter.of(List.of(terms), axes);
    return BenchWorkload.all().stream()
        .mapToInt(workload -> filter.windowsOf(workload).size())
        .sum();
  }

  @Test
  void timesTheBuildsOfNamedWorkloads() {
    String line = "builds --workloads ring,sheet,cities-geo --engines gamut+no-grid --points 500";
    assertThat(run(line.split(" ", -1))).as(err.toString()).isZero();
    assertThat(err.toString()).contains("cities-geo: skipped");
    assertThat(out.toString().replace(" ", ""))
        .containsSubsequence("|gamut+no-grids|", "|ring|500|", "|sheet|500|");
  }

  @Test
  void oneFailedWorkloadFailsTheRun(@TempDir Path empty) {
    assertThat(run("--data", empty.toString())).isEqualTo(1);
    assertThat(err.toString()).contains("cities.csv.gz: no such file", "cities failed");
    assertThat(out.toString()).isEmpty();
  }

  @Test
  void publishingLooksForTheManualBeforeItMeasures(@TempDir Path empty) {
    assertThat(run("publish", "--manual", empty.toString())).isEqualTo(1);
    assertThat(err.toString().strip()).endsWith("README.md: no such file").hasLineCount(1);
  }

  @Test
  void aPartIsWrittenEvenIfALaterOneFails(@TempDir Path root) throws IOException {
    Files.createDirectory(root.resolve("docs"));
    for (String page : List.of("README.md", "docs/benchmarks.md")) {
      Files.copy(Path.of("..", page), root.resolve(page));
    }
    String options = "--parts curve,one-axis --points 2000 --seconds 0.001";
    List<String> args = new ArrayList<>(List.of(("publish " + options).split(" ", -1)));
    // The curve needs no data, and the folder has none.
    Collections.addAll(args, "--manual", root.toString(), "--data", root.toString());

    assertThat(run(args.toArray(String[]::new))).isEqualTo(1);

    assertThat(err.toString()).contains("curve: written", "cities.csv.gz: no such file");
    assertThat(Files.readString(root.resolve("docs/benchmarks.md")))
        .containsOnlyOnce(options)
        .contains("begin curve -->\n\nMeasured by `native-bench/run publish " + options)
        .doesNotContain(root.toString());
  }

  @Test
  void timesEveryBuildInput() {
    assertThat(run("builds", "--points", "500")).as(err.toString()).isZero();
    assertThat(out.toString()).containsPattern("\\| random .*\\| +1.00 \\|");
    assertThat(out.toString().lines().filter(line -> line.matches("\\|.*\\d \\|"))).hasSize(6);
  }

  @Test
  void timesQueriesWithAndWithoutReloads() {
    String line = "reload --points 3000 --seconds 0.1 --rate 2000 --pause-ms 1";
    assertThat(run(line.split(" ", -1))).as(err.toString()).isZero();
    assertThat(out.toString().replace(" ", ""))
        .containsSubsequence(
            "|p50|p99|p99.9|",
            "|without|itsstart|200|",
            "|with|itsstart|200|",
            "|with|itsduetime|200|")
        .containsPattern("Reloads:[1-9]");
  }

  @Test
  void buildsChecksAndTimesEachSize() {
    assertThat(run("scale", "--sizes", "2000,20000", "--seconds", "0.01"))
        .as(err.toString())
        .isZero();
    assertThat(err.toString())
        .contains("2000 points: 33 answers agree", "20000 points: 33 answers agree");
    assertThat(out.toString().replace(" ", ""))
        .containsSubsequence("-Xmx4g", "-Xmx64m", "|2000|", "|1.00|", "|20000|");
  }

  @Test
  void aBuildThatCannotRunFailsTheScaleRun() {
    assertThat(run("scale", "--sizes", "2000", "--build-heap", "1m")).isEqualTo(1);
    assertThat(err.toString()).contains("the build of 2000 points failed");
    assertThat(out.toString()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "--cells mixed/huge, no cell matches 'mixed/huge'",
    "--cells cities, every chosen cell needs --data",
    "--engines solr, unknown engine 'solr'",
    "--engines gamut:heap, heap",
    "--cells ring --engines lucene, lucene cannot answer the queries of ring",
    "--cells geo --engines duckdb, duckdb cannot answer the queries of cities-geo",
    "countries, need --data",
    "countries --axes 3, have 2 axes",
    "countries --engines duckdb, duckdb cannot answer",
    "--engines lucene-query, lucene-query cannot answer the queries of cities",
    "--cells sheet --axes 2, sheet cannot have 2 axes",
    "builds --workloads rung, 'rung'",
    "builds --engines gamut, need --workloads",
    "--engines gamut+grid-bytes=257, grid-bytes must be 0 to 256",
    "publish --parts chart, unknown part 'chart'",
    "publish --axes 4, is on 4 axes",
    "publish --axes 3 --parts cells, none of the parts [two-axes] is on 3 axes",
    "publish --parts curve --other-jdk ., needs the part two-axes",
    "--cells place, no cell matches 'place' with --axes 2",
    "--against no-such.jar, no-such.jar is not a file",
    "--against pom.xml --engines kd, takes one Gamut",
    "--against pom.xml --rounds 0, --rounds must be positive",
    "--rounds 3, need --against",
    "publish --other-jdk no-such-jdk, no-such-jdk has no bin/java",
    "--query sum, --query",
    "--points 0, --points must be positive",
    "--seconds NaN, --seconds must be positive",
    "--rotation 100, --rotation must be at least 4096",
    "--seed 2 builds, options go after 'builds'",
    "reload --rate 0, --rate must be",
    "reload --seconds 0, --seconds must be positive",
    "scale --sizes 0, --sizes must be positive",
    "scale --query-heap lots, a heap size such as 64m",
    "stress --mode gentle, --mode must be one of",
    "stress --tests Nothing, no test matches 'Nothing'",
    "--axes 9, --axes must be 1 to 8",
    "--data no-such-folder, no-such-folder is not a folder",
  })
  void refusesBadUsage(String line, String message) {
    assertThat(run(line.split(" ", -1))).isEqualTo(2);
    assertThat(err.toString()).contains(message).doesNotContain("Exception");
    assertThat(out.toString()).isEmpty();
  }

  @Test
  void failsOnAMissingDataFile(@TempDir Path empty) {
    assertThat(run("--data", empty.toString(), "--cells", "flights")).isEqualTo(1);
    assertThat(err.toString().strip()).endsWith("flights.csv.gz: no such file").hasLineCount(1);
  }
}
