package dev.gamut.tools.explore;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gamut.Axis;
import dev.gamut.ColorIndex;
import dev.gamut.IndexBuilder;
import java.io.IOException;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The routes and their guards, on a server of the test's own. */
class ExploreServerTest {
  private static final int ROWS = 60_000;
  private static final long FAR = Long.MIN_VALUE + 3;

  @TempDir static Path folder;
  private static final int[][] points = new int[ROWS][];
  private static FollowedFile file;
  private static ExploreServer server;

  @BeforeAll
  static void serve() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    try (IndexBuilder builder = ColorIndex.builder(Axis.ofLong("x"), Axis.ofDouble("y"))) {
      for (int row = 0; row < ROWS; row++) {
        int spread = row % 4 == 0 ? 100 : 4;
        points[row] = new int[] {row == 0 ? 0 : random.nextInt(spread), random.nextInt(spread)};
        builder
            .set(0, FAR + points[row][0])
            .set(1, points[row][1] / 4.0)
            .add("c" + row % 100, 1L << 52);
      }
      builder.writeTo(folder.resolve("i.gamut"));
    }
    file = new FollowedFile(folder.resolve("i.gamut"), warning -> {});
    server = new ExploreServer(file, 0, warning -> {});
  }

  @AfterAll
  static void stop() {
    server.close();
    file.close();
  }

  private static String send(String requestLine, String... headers) throws IOException {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.address().getPort())) {
      socket
          .getOutputStream()
          .write(
              (requestLine + " HTTP/1.0\r\n" + String.join("\r\n", headers) + "\r\n\r\n")
                  .getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  private static String get(String target) throws IOException {
    return send("GET " + target, "Host: localhost:1");
  }

  private static long[] numbersAfter(String key, String response) {
    Matcher array = Pattern.compile("\"" + key + "\":\\[+([\\d,]*)").matcher(response);
    assertThat(array.find()).as(response).isTrue();
    return Stream.of(array.group(1).split(",")).mapToLong(Long::parseLong).toArray();
  }

  @Test
  void aDensityEqualsAScanInCrowdedAndSparseCells() throws IOException {
    long[] expected = new long[40 * 70];
    for (int row = 0; row < ROWS; row++) {
      if (points[row][0] < 80 && points[row][1] >= 1 && points[row][1] < 71 && row % 100 < 50) {
        expected[(points[row][1] - 1) * 40 + points[row][0] / 2]++;
      }
    }
    String colors =
        IntStream.range(0, 50).mapToObj(color -> "&only=c" + color).collect(Collectors.joining());
    assertThat(numbersAfter("counts", get("/api/density?x=0,2,40&y=0.25,0.25,70" + colors)))
        .isEqualTo(expected);
    assertThat(numbersAfter("counts", get("/api/density?x=-10,12,2&y=0,0.5,2")))
        .containsExactly(
            count(0, 2, 0, 2), count(2, 14, 0, 2), count(0, 2, 2, 4), count(2, 14, 2, 4));
  }

  @Test
  void fewPointsComeAsDots() throws IOException {
    long few = count(50, 60, 8, 9);
    String request = "/api/density?x=50,1,10&y=2,0.25,1&dots=";
    assertThat(few).isGreaterThan(1);
    assertThat(Pattern.compile("\\[5\\d\\.0,2\\.0,\\d+]").matcher(get(request + few)).results())
        .hasSize((int) few);
    assertThat(numbersAfter("counts", get(request + (few - 1)))).hasSize(10);
  }

  private static long count(int left, int right, int bottom, int top) {
    return Stream.of(points)
        .filter(
            point -> point[0] >= left && point[0] < right && point[1] >= bottom && point[1] < top)
        .count();
  }

  @Test
  void aSummaryKeepsEveryDigit() throws IOException {
    assertThat(get("/api/index")).contains("\"origin\":\"" + FAR + "\"", "\"max\":99.0");
    assertThat(get("/api/summary"))
        .contains("\"weight\":\"" + BigInteger.valueOf(ROWS).shiftLeft(52) + "\"");
    String summary = get("/api/summary?where=y=..0.3&edges0=-1e30,1,2.5,1e30");
    assertThat(numbersAfter("histograms", summary))
        .containsExactly(count(0, 1, 0, 2), count(1, 3, 0, 2), count(3, 100, 0, 2));
  }

  @Test
  void aSearchShowsAnExactNameWhateverItsRank() throws IOException {
    assertThat(get("/api/summary?search=C9&where=y=1000.."))
        .contains("\"matches\":11", "\"name\":\"c99\",\"count\":0,\"whole\":600");
  }

  @Test
  void thePageComesWithAStrictPolicy() throws IOException {
    assertThat(get("/"))
        .startsWith("HTTP/1.1 200")
        .containsIgnoringCase("default-src 'none'; script-src 'self'")
        .contains("<title>Gamut");
    assertThat(get("/d3.js")).contains("d3js.org");
    assertThat(send("HEAD /api/counts.csv", "Host: 127.0.0.1"))
        .startsWith("HTTP/1.1 200")
        .endsWith("\r\n\r\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      /../PageFiles.class | 404 | no such file
      /%2e%2e/demo/geonames-cities.csv | 404 | no such file
      /i.gamut | 404 | no such file
      /api/rebuild | 404 | no such route
      /api/summary?polygon=@i.gamut | 400 | reads no other file
      /api/summary?were=x=1 | 400 | no parameter 'were'
      /api/summary?where=z=1 | 400 | 'z'
      /api/summary?near=1,2,3 | 400 | without --geo
      /api/summary?edges0=1,NaN | 400 | finite numbers
      /api/counts.csv?circle=1,2,3&halfspace=1,2,3 | 400 | one shape
      /api/density?x=0,1,2&y=0,1,2&circle=1,2,-3 | 400 | radius
      /api/density?x=0,1,2000&y=0,1,2000 | 400 | at most 262144 cells
      /api/density?x=0,1,2&y=0,1,2&dots=10001 | 400 | 0 to 10000
      /api/density?x=0,0,2&y=0,1,2 | 400 | a step above 0
      """)
  void aBadRequestIsToldWhy(String target, int status, String cause) throws IOException {
    assertThat(get(target)).startsWith("HTTP/1.1 " + status).contains(cause);
  }

  @Test
  void sizesAreCapped() throws IOException {
    assertThat(get("/api/summary?edges0=0" + ",1".repeat(257)))
        .startsWith("HTTP/1.1 400")
        .contains("at most 256 buckets");
    assertThat(get("/api/summary?" + "only=a&".repeat(257)))
        .startsWith("HTTP/1.1 400")
        .contains("at most 256 bounds");
    assertThat(get("/api/summary?search=" + "a".repeat(70_000))).startsWith("HTTP/1.1 414");
    assertThat(send("GET /", "Host: localhost", "Content-Length: 2", "", ""))
        .startsWith("HTTP/1.1 413");
  }

  @Test
  void onlyThisMachinesOwnPageMayRead() throws IOException {
    assertThat(server.address().getHost()).isEqualTo("127.0.0.1");
    assertThat(send("GET /api/index", "Host: localhost.example.org")).startsWith("HTTP/1.1 403");
    assertThat(send("GET /", "Accept: */*")).startsWith("HTTP/1.1 403");
    assertThat(send("GET /api/index", "Host: localhost", "Sec-Fetch-Site: cross-site"))
        .startsWith("HTTP/1.1 403");
    assertThat(send("POST /api/index", "Host: localhost")).startsWith("HTTP/1.1 405");
  }

  @Test
  void aRequestUnderWayKeepsItsVersionAndHoldsUpNoOther() throws IOException {
    Path path = Files.copy(folder.resolve("i.gamut"), folder.resolve("replaced.gamut"));
    try (FollowedFile followed = new FollowedFile(path, warning -> {})) {
      followed.read(
          old -> {
            try (IndexBuilder builder = ColorIndex.builder(Axis.ofLong("x"))) {
              builder.set(0, 1L).add("a");
              builder.writeTo(path);
            }
            followed.read(next -> assertThat(next.takeCursor().total()).isEqualTo(1));
            assertThat(old.takeCursor().total()).isEqualTo(ROWS);
          });
    }
  }

  @Test
  void aDamagedReplacementLeavesTheOldFileInService() throws IOException {
    Path path = Files.copy(folder.resolve("i.gamut"), folder.resolve("followed.gamut"));
    List<String> warnings = new ArrayList<>();
    try (FollowedFile followed = new FollowedFile(path, warnings::add)) {
      Files.move(
          Files.writeString(folder.resolve("junk"), "junk"),
          path,
          StandardCopyOption.REPLACE_EXISTING);
      for (int request = 0; request < 2; request++) {
        followed.read(served -> assertThat(served.takeCursor().total()).isEqualTo(ROWS));
      }
    }
    assertThat(warnings).singleElement().asString().contains("followed.gamut", "as it was");
  }
}
