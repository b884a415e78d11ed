package dev.gamut.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gamut.Axis;
import dev.gamut.ColorIndex;
import dev.gamut.IndexBuilder;
import dev.gamut.tools.output.Console;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RowsTest extends CommandLineFixture {
  private static final List<String> AWKWARD_COLORS =
      List.of(
          "", "NA", "\\N", "\\.", "a\\", "=A1", "'=A1", " pad ", "a,\"b\"\r\nc", "007", "Total");

  @Test
  void theRowsOfARangeAreThoseOfAScan() throws IOException {
    Random random = new Random(17);
    StringBuilder csv = new StringBuilder("x,y,color\n");
    List<String> inRange = new ArrayList<>();
    for (int i = 0; i < 3000; i++) {
      int x = random.nextInt(200) - 100;
      int y = random.nextInt(200) - 100;
      String row = x + "," + y + ",c" + random.nextInt(9);
      csv.append(row).append('\n');
      if (x >= -20 && x * x + y * y <= 70 * 70) {
        inRange.add(row);
      }
    }
    build(csv.toString(), "--axes x,y --color color --segment-points 1024").succeeds();
    String rows = "rows ~/i.gamut --where x=-20.. --circle 0,0,70 --format csv";
    assertThat(gamut(rows).rows()).containsExactlyInAnyOrderElementsOf(inRange);
    assertThat(gamut(rows + " --limit 7").rows()).hasSize(7).isSubsetOf(inRange);
    assertThat(gamut(rows + " --limit 0").out()).isEqualTo("x,y,color\n");
    assertThat(gamut("rows ~/i.gamut").rows())
        .hasSize(3000)
        .noneMatch(row -> row.contains("color"));
    gamut(rows + " --limit -1").fails(2, "--limit -1");
  }

  @Test
  void buildingFromTheExportGivesTheSameRows() throws IOException {
    Random random = new Random(18);
    double[] doubles = {
      0.1,
      1.234,
      Double.parseDouble("2e23"),
      0x1p62,
      -0x1p63,
      0x1p63,
      1e-5,
      4.9e-324,
      Double.MAX_VALUE
    };
    try (IndexBuilder builder =
        ColorIndex.builder(
            Axis.ofLong("n"), Axis.ofDouble("d"), Axis.ofTimestamp("t", TimeUnit.NANOSECONDS))) {
      builder.weightScale(3);
      for (int i = 0; i < 500; i++) {
        double any = Math.scalb(random.nextGaussian(), random.nextInt(400) - 200);
        builder.set(0, i == 0 ? Long.MIN_VALUE : random.nextLong());
        builder.set(1, i < doubles.length ? doubles[i] : any);
        builder.set(2, i == 0 ? Long.MIN_VALUE : random.nextLong());
        builder.add(AWKWARD_COLORS.get(i % AWKWARD_COLORS.size()), random.nextInt());
      }
      builder.writeTo(folder.resolve("first.gamut"));
    }
    String export = gamut("rows ~/first.gamut --format csv --raw").succeeds().out();
    build(export, "--axes n,d,t --color color --weight weight").succeeds();
    assertThat(gamut("rows ~/i.gamut --format json").out().lines())
        .hasSize(500)
        .containsExactlyInAnyOrderElementsOf(
            gamut("rows ~/first.gamut --format json").out().lines().toList());
    for (double value : doubles) {
      String total = "total ~/i.gamut --format csv --where d=" + new BigDecimal(value);
      assertThat(gamut(total).rows().get(0)).as("%s", value).startsWith("1,");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "NANOSECONDS, -1, 1969-12-31T23:59:59.999999999Z",
    "MILLISECONDS, 1500, 1970-01-01T00:00:01.500Z",
    "MINUTES, 61, 1970-01-01T01:01:00Z",
    "DAYS, -1, 1969-12-31T00:00:00Z",
    "SECONDS, 9223372036854775807, +292277026596-12-04T15:30:07Z",
    "SECONDS, -9223372036854775808, -292277022657-01-27T08:29:52Z"
  })
  void timesAreInIso(TimeUnit unit, long ticks, String iso) throws IOException {
    try (IndexBuilder builder = ColorIndex.builder(Axis.ofTimestamp("t", unit))) {
      builder.set(0, ticks).add("a").writeTo(folder.resolve("i.gamut"));
    }
    assertThat(gamut("rows ~/i.gamut --format csv").rows()).containsExactly(iso + ",a");
    assertThat(gamut("rows ~/i.gamut --format json").out()).contains("\"t\":\"" + iso + "\"");
  }

  @Test
  void usersTextStaysText() throws IOException {
    build("=x\033,c\n-1,=A1\n", "--axes =x\033 --color c").succeeds();
    Result csv = gamut("rows ~/i.gamut --format csv");
    assertThat(csv.out()).isEqualTo("'=x\033,color\n-1,'=A1\n");
    assertThat(csv.warnings()).singleElement().asString().contains("--raw");
    assertThat(gamut("rows ~/i.gamut").out()).isEqualTo("=x\\u001b  color\n      -1  =A1\n");
  }

  @Test
  void anAxisGivesWayToAFixedColumn() throws IOException {
    build("color,k\n1,a\n", "--axes color --color k").succeeds();
    Result result = gamut("rows ~/i.gamut --format csv");
    assertThat(result.out()).isEqualTo("color_axis,color\n1,a\n");
    assertThat(result.warnings()).singleElement().asString().contains("color_axis");
    build(result.out(), "--axes color=1 --color color").succeeds();
    assertThat(colorsWhere("color=1")).isEqualTo("a");
  }

  @ParameterizedTest
  @ValueSource(strings = {"table", "csv", "json"})
  void aClosedPipeEndsItQuietly(String format) throws IOException {
    build("x,c\n" + "1,a\n".repeat(20_000), "--axes x --color c").succeeds();
    OutputStream closed =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("Broken pipe");
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console = new Console(InputStream.nullInputStream(), closed, err, () -> 0);
    assertThat(Main.run(console, arguments("rows ~/i.gamut --explain --format " + format)))
        .isZero();
    assertThat(err.toString(UTF_8)).isEmpty();
  }

  @Test
  void filesOfTheFirstReleaseGiveAllTheirRows() throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.list(Path.of("../layout-spec/golden/1"))) {
      files = all.filter(file -> file.toString().endsWith(".gamut")).toList();
    }
    assertThat(files).hasSizeGreaterThan(15);
    for (Path file : files) {
      try (ColorIndex index = ColorIndex.open(file)) {
        assertThat(gamut("rows '" + file + "' --format json").succeeds().out().lines().count())
            .isEqualTo(index.pointCount());
        assertThat(gamut("total '" + file + "' --format csv").rows().get(0))
            .matches(index.pointCount() + "(,.*)?");
      }
    }
  }
}
