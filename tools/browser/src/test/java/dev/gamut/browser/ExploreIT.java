package dev.gamut.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gamut.Axis;
import dev.gamut.ColorIndex;
import dev.gamut.IndexBuilder;
import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** Uses the page as a person would, and holds what it shows to the command line. */
class ExploreIT {
  private static final String HOSTILE = "<img src=x onerror=\"document.title='owned'\">";
  private static final String TOOL = "#tools [value=%s]";

  private static Chromium page;

  @TempDir Path folder;
  private GamutProcess gamut;

  @BeforeAll
  static void startBrowser() {
    page = new Chromium();
  }

  @AfterAll
  static void stopBrowser() {
    page.close();
  }

  @AfterEach
  void theConsoleHasNoError() {
    List<String> errors = page.errors();
    page.driver.get("about:blank");
    gamut.close();
    assertThat(errors).isEmpty();
  }

  private Path index() {
    return folder.resolve("it's here.gamut");
  }

  private void write(IndexBuilder builder, int rows, long... firstValues) throws IOException {
    SplittableRandom random = new SplittableRandom(rows);
    try (builder) {
      for (int row = 0; row < rows; row++) {
        for (int axis = 0; axis < firstValues.length; axis++) {
          builder.set(axis, firstValues[axis] + random.nextInt(axis == 2 ? 30_000_000 : 80));
        }
        int color = (int) Math.pow(12, random.nextDouble());
        builder.add(color == 1 ? HOSTILE : color == 2 ? "=1+1" : "c" + color, random.nextInt(1000));
      }
      builder.writeTo(index());
    }
  }

  private void serve(int port) throws IOException {
    gamut = new GamutProcess(index(), port, GamutProcess.QUICK_START);
  }

  private void explore(IndexBuilder builder, int rows, long... firstValues) throws IOException {
    write(builder, rows, firstValues);
    serve(0);
    page.open(gamut.address);
  }

  private static IndexBuilder plane() {
    return ColorIndex.builder(Axis.ofLong("x"), Axis.ofDouble("<b>y</b>")).weightScale(2);
  }

  private static String query() {
    return URLDecoder.decode(
        Objects.requireNonNullElse(URI.create(page.driver.getCurrentUrl()).getRawQuery(), ""),
        UTF_8);
  }

  private static long total() {
    return Long.parseLong(page.text("#total").replace(",", ""));
  }

  /**
   * Holds the page to {@code gamut count} with the flags that its URL spells. Returns the total.
   */
  private long checkCounts() throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of("count", index().toString(), "--format", "csv", "--raw"));
    Stream.of(query().split("&"))
        .filter(pair -> pair.matches("(where|near|circle|polygon|only)=.*"))
        .forEach(pair -> arguments.add("--" + pair));
    List<String> expected =
        GamutProcess.run(arguments.toArray(String[]::new))
            .lines()
            .skip(1)
            .map(row -> row.replaceAll("\"(\"?)", "$1"))
            .toList();
    String shown = query().contains("only=") ? "#colors [aria-pressed=true] " : "#colors ";
    List<String> names = page.texts(shown + ".name");
    List<String> counts = page.texts(shown + ".count");
    List<String> weights = page.texts(shown + ".weight");
    assertThat(
            IntStream.range(0, names.size())
                .mapToObj(
                    i ->
                        names.get(i)
                            + ","
                            + counts.get(i).replace(",", "")
                            + (weights.get(i).isEmpty() ? "" : ",")
                            + weights.get(i).replace(",", "")))
        .as(query())
        .containsExactlyElementsOf(expected);
    assertThat(total())
        .isEqualTo(
            counts.stream().mapToLong(count -> Long.parseLong(count.replace(",", ""))).sum());
    assertThat(page.text("#distinct")).isEqualTo(String.valueOf(expected.size()));
    return total();
  }

  private void checkPart(String flag, int rows) throws IOException {
    assertThat(query()).contains(flag);
    assertThat(checkCounts()).isBetween(1L, rows - 1L);
  }

  private void drawEachShape(String radiusFlag, int rows) throws IOException {
    page.click(TOOL.formatted("box"));
    page.drag("#stage", 0.4, 0.3, 0.6, 0.7);
    checkPart("where=", rows);
    page.click(TOOL.formatted("radius"));
    page.drag("#stage", 0.5, 0.5, 0.6, 0.6);
    checkPart(radiusFlag, rows);
    page.click(TOOL.formatted("polygon"));
    for (double[] corner :
        new double[][] {{0.35, 0.3}, {0.65, 0.35}, {0.5, 0.5}, {0.55, 0.8}, {0.35, 0.3}}) {
      page.clickAt("#stage", corner[0], corner[1]);
    }
    page.settle();
    checkPart("polygon=", rows);
    assertThat(page.find("#stage .shape").getDomAttribute("d")).matches("M[^L]+(L[^L]+){4}z");
  }

  @Test
  void aMapWithTimes() throws IOException {
    explore(
        ColorIndex.builder(
                Axis.ofDouble("lat"),
                Axis.ofDouble("lon"),
                Axis.ofTimestamp("time", TimeUnit.SECONDS))
            .geo(),
        20_000,
        -20,
        -30,
        1_704_067_200);
    assertThat(checkCounts()).isEqualTo(20_000);
    assertThat(page.texts(".timestamp .tick text")).contains("2024", "Jul");
    drawEachShape("near=", 20_000);
    long inPolygon = total();
    page.drag(".timestamp .overlay", 0.2, 0.5, 0.7, 0.5);
    checkPart("where=time=2024-03", (int) inPolygon);
    page.click("#colors li:nth-child(1) button");
    page.click("#colors li:nth-child(3) button");
    page.click("#zoom-in");
    long chosen = checkCounts();
    String outline = page.find("#stage .shape").getDomAttribute("d").substring(0, 6);

    page.open(page.driver.getCurrentUrl());
    assertThat(checkCounts()).isEqualTo(chosen);
    assertThat(page.find("#stage .shape").getDomAttribute("d")).startsWith(outline);
    assertThat(page.find(".timestamp .selection").isDisplayed()).isTrue();
    page.click("#clear");
    assertThat(total()).isEqualTo(20_000);
  }

  @Test
  void aPlaneWithNamesThatStayText() throws IOException {
    explore(plane(), 5000, 0, 100);
    drawEachShape("circle=", 5000);
    page.click("#colors li:nth-child(1) button");
    checkPart("only=" + HOSTILE, 5000);
    assertThat(page.texts("#chips button")).containsExactly("Polygon", HOSTILE);
    assertThat(page.texts("#rows td:nth-child(3)")).hasSize(8).containsOnly(HOSTILE);
    assertThat(page.driver.findElements(By.cssSelector("main img, main b"))).isEmpty();
    assertThat(page.driver.getTitle()).startsWith("it's here.gamut");

    page.driver.executeCdpCommand(
        "Browser.grantPermissions",
        Map.of("permissions", List.of("clipboardReadWrite", "clipboardSanitizedWrite")));
    page.click("#colors li:nth-child(2) button");
    page.click("#copy");
    String command =
        (String)
            page.driver.executeAsyncScript("navigator.clipboard.readText().then(arguments[0])");
    page.driver.executeCdpCommand(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", folder.toString()));
    page.click("#save");
    page.await("the download", () -> Files.exists(folder.resolve("counts.csv")));
    assertThat(Files.readString(folder.resolve("counts.csv")))
        .isEqualTo(GamutProcess.paste(command + " --format csv"))
        .contains("'=1+1")
        .hasLineCount(3);
  }

  @Test
  void theKeyboardAloneDrawsAndChooses() throws IOException {
    explore(plane(), 5000, 0, 100);
    page.type(TOOL.formatted("box"), Keys.ENTER);
    page.type(
        "#stage",
        Keys.ENTER,
        Keys.ARROW_RIGHT,
        Keys.ARROW_RIGHT,
        Keys.ARROW_UP,
        Keys.ARROW_UP,
        Keys.ENTER);
    checkPart("where=x=40..", 5000);
    page.type("#search", "C1");
    assertThat(page.texts("#colors .name")).containsExactlyInAnyOrder("c10", "c11");
    page.type("#colors li:nth-child(1) button", Keys.SPACE);
    assertThat(query()).contains("only=c1");
    page.type("#search", "zz");
    assertThat(page.text("#colors-note")).isEqualTo("No color has that in its name.");
  }

  @Test
  void oneAxisOfLargeIntegersLosesNoDigit() throws IOException {
    explore(ColorIndex.builder(Axis.ofLong("id")), 3000, Long.MAX_VALUE - 79);
    assertThat(page.find("#plane").isDisplayed()).isFalse();
    page.drag(".overlay", 0.25, 0.5, 0.5, 0.5);
    checkPart("where=id=92233720368547757", 3000);
    page.click(".axis button");
    page.click("#clear");
    page.type(".from", "9223372036854775807", Keys.ENTER);
    checkPart("where=id=9223372036854775807..", 3000);
    assertThat(page.texts("#rows td:first-child")).containsOnly("9223372036854775807");
    page.click("#clear");
    page.type(".to", "5", Keys.ENTER);
    assertThat(checkCounts()).isZero();
    assertThat(page.text("#colors-note")).startsWith("No rows lie in this selection");
  }

  @Test
  void aFileOfTheFirstReleaseAndARangeThatItRefuses() throws IOException {
    Files.copy(Path.of("../../layout-spec/golden/1/globe.gamut"), index());
    serve(0);
    page.open(gamut.address + "?where=a1=40..-40");
    checkPart("where=a1=40..-40", 150);
    assertThat(page.find("#legend-dots").isDisplayed()).isTrue();
    assertThat(page.find("#stage .box").getDomAttribute("d")).matches("(M[^M]+z){2}");

    page.find(".from").sendKeys("north", Keys.ENTER);
    page.await("the refusal", () -> page.text("#notice").contains("'north'"));
    assertThat(page.find("#copy").isEnabled()).isFalse();
    page.click("#clear");
    assertThat(total()).isEqualTo(150);
    assertThat(page.find("#notice").isDisplayed()).isFalse();
    assertThat(page.errors()).isNotEmpty().allMatch(error -> error.contains("status of 400"));
  }

  @Test
  void aSelectionOutlivesAnAppendAndARebuild() throws IOException {
    String file = index().toString();
    Path csv = Files.writeString(folder.resolve("rows.csv"), "x,k\n1,m\n5,m\n6,n\n");
    GamutProcess.run("build", csv.toString(), "-o", file, "--axes", "x", "--color", "k");
    serve(0);
    page.open(gamut.address + "?where=x=2..&only=m");
    assertThat(total()).isEqualTo(1);
    Files.writeString(csv, "x,k\n7,a\n8,m\n900,m\n");
    GamutProcess.run("append", file, csv.toString());
    page.await("the appended rows", () -> page.text("#total").equals("3"));
    GamutProcess.run("rebuild", file);
    page.click("#colors li:nth-child(2) button");
    page.await("the second color", () -> page.text("#total").equals("4"));
    assertThat(page.texts("#chips button")).containsExactly("m", "a");
  }

  @Test
  void aSlowAnswerDoesNotOverwriteANewerOne() throws IOException {
    explore(plane(), 5000, 0, 100);
    page.driver.executeScript(
        """
        const quick = fetch;
        window.fetch = async (url, options) => {
          const response = await quick(url, options);
          if (url.includes("only")) await new Promise((wake) => setTimeout(wake, 500));
          return response;
        };
        document.querySelector("#colors button").click();
        document.querySelector("#clear").click();
        """);
    page.driver.executeAsyncScript("setTimeout(arguments[0], 800)");
    page.settle();
    assertThat(total()).isEqualTo(5000);
  }

  @Test
  void anEmptyIndexIsFollowedAsItGrowsAndAsItsServerComesAndGoes() throws IOException {
    explore(plane(), 0);
    assertThat(page.find("#nothing").getText()).contains("no rows yet");
    write(plane(), 300, 0, 0);
    page.await("the new rows", () -> page.text("#total").equals("300"));
    ColorIndex.merge(List.of(index(), index()), index());
    page.await("the appended rows", () -> page.text("#total").equals("600"));
    checkCounts();
    write(ColorIndex.builder(Axis.ofLong("other")), 50, 7);
    page.await("the new axis", () -> page.texts("h2").equals(List.of("other")));
    page.settle();
    assertThat(page.errors()).isEmpty();

    gamut.close();
    page.await("the notice", () -> page.text("#notice").contains("not answering"));
    serve(URI.create(gamut.address).getPort());
    page.await("the server", () -> !page.find("#notice").isDisplayed());
    page.settle();
    assertThat(checkCounts()).isEqualTo(50);
    assertThat(page.errors()).allMatch(error -> error.contains("net::ERR_"));
  }
}
