package dev.gamut.tools;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gamut.ColorIndex;
import dev.gamut.QueryCursor;
import dev.gamut.internal.index.admin.IndexAdmin;
import dev.gamut.internal.index.admin.PointSample;
import dev.gamut.tools.bench.Window;
import dev.gamut.tools.bench.Workload;
import dev.gamut.tools.range.Condition;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchTest extends CommandLineFixture {
  private static final String BENCH = "bench ~/i.gamut --seconds 0.01 ";
  private static final int POINTS = 1000;

  @Test
  void everyStructureIsTimedOnAQueryThatItAnswers() throws IOException {
    buildSkewed("x,y,z --with grid,capped,box,dominance-sampled,halfspace-ordered");
    List<String> wide = new ArrayList<>();
    for (String row : gamut(BENCH + "--format csv").rows()) {
      String[] cells = row.split(",", -1);
      assertThat(Integer.parseInt(cells[4])).isPositive();
      assertThat(IntStream.of(6, 7, 8).mapToObj(i -> Double.valueOf(cells[i])).toList()).isSorted();
      if (cells[2].equals("wide")) {
        wide.add(cells[0] + " " + cells[1] + " " + cells[3]);
      }
    }
    assertThat(wide)
        .contains(
            "count box planner",
            "count box tree",
            "count box cube",
            "count rectangle grid",
            "count rectangle capped",
            "colors box box",
            "colors orthant dominance-sampled",
            "colors halfspace halfspace-ordered",
            "colors halfspace tree")
        .doesNotContain("count box grid", "count box box", "colors halfspace cube");
  }

  @ParameterizedTest
  @CsvSource({
    "x, box",
    "'x,y --with halfspace-sampled', circle",
    "'y,z --geo --with halfspace-sampled', near",
    "'x,y,z --with halfspace-sampled', halfspace",
    "'x,y,z --with dominance-sampled --orient ge,le,ge', orthant"
  })
  void wideWindowsHoldAQuarterOfSkewedData(String options, String kind) throws IOException {
    buildSkewed(options);
    Path file = folder.resolve("i.gamut");
    try (ColorIndex index = ColorIndex.open(file);
        QueryCursor cursor = index.newCursor()) {
      List<Workload> wide =
          Workload.suiting(index, IndexAdmin.sample(file, POINTS)).stream()
              .filter(workload -> workload.window() == Window.WIDE)
              .toList();
      assertThat(wide).extracting(Workload::kind).endsWith(kind);
      for (Workload workload : wide) {
        double points = 0;
        for (Condition range : workload.ranges()) {
          range.applyTo(cursor.reset());
          cursor.histogram();
          while (cursor.next()) {
            points += (double) cursor.count();
          }
        }
        assertThat(points / workload.ranges().size() / POINTS).isBetween(0.2, 0.3);
      }
    }
    assertThat(gamut(BENCH).succeeds().out()).contains(kind);
  }

  @Test
  void theSampleHoldsRealPointsFromEverySegment() throws IOException {
    StringBuilder csv = new StringBuilder("x,y,c\n");
    IntStream.range(0, POINTS).forEach(i -> csv.append(i + ",-" + i + ".5,a\n"));
    build(csv.toString(), "--axes x,y --color c --segment-points 300").succeeds();
    PointSample all = IndexAdmin.sample(folder.resolve("i.gamut"), 2 * POINTS);
    assertThat(IntStream.range(0, all.size()).map(i -> (int) all.key(i, 0)).sorted().toArray())
        .isEqualTo(IntStream.range(0, POINTS).toArray());
    PointSample some = IndexAdmin.sample(folder.resolve("i.gamut"), 50);
    assertThat(IntStream.range(0, some.size()).boxed())
        .hasSize(50)
        .allMatch(i -> some.value(1, some.key(i, 1)) == -0.5 - (double) some.key(i, 0))
        .anyMatch(i -> some.key(i, 0) < 100)
        .anyMatch(i -> some.key(i, 0) >= 900);
  }

  @Test
  void onePointIsEnoughInEveryFormat() throws IOException {
    build("x,y,c\n1,2,a\n", "--axes x,y --color c --with halfspace-sampled").succeeds();
    assertThat(gamut(BENCH + "--format csv").succeeds().out())
        .startsWith("command,range,window,structure,runs,mean_colors,p50_us,p90_us,p99_us\n");
    assertThat(gamut(BENCH + "--format json").succeeds().out().lines())
        .hasSize(4 * 3 + 3 * 3)
        .allMatch(line -> line.contains("\"mean_colors\":1.0,\"p50_us\":"));
    assertThat(gamut(BENCH).succeeds().out()).containsPattern("\ncount +box +thin +grid +\\d");
  }

  @Test
  void noPointsAndNoTimeAreErrors() throws IOException {
    build("x,c\n", "--axes x --color c").succeeds();
    gamut(BENCH).fails(1, "i.gamut", "no points");
    gamut("bench ~/i.gamut --seconds 0").fails(2, "--seconds");
  }

  /** Independent axes, each crowded at one end. */
  private void buildSkewed(String axesAndOptions) throws IOException {
    Random random = new Random(1);
    StringBuilder csv = new StringBuilder("x,y,z,c\n");
    for (int i = 0; i < POINTS; i++) {
      csv.append((long) Math.exp(random.nextDouble(10, 30))).append(',');
      csv.append(-80 * Math.pow(random.nextDouble(), 4)).append(',');
      csv.append(80 * Math.pow(random.nextDouble(), 4)).append(',');
      csv.append(random.nextInt(8)).append('\n');
    }
    build(csv.toString(), "--color c --axes " + axesAndOptions).succeeds();
  }
}
