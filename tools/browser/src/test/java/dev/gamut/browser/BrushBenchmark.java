package dev.gamut.browser;

import dev.gamut.Axis;
import dev.gamut.ColorIndex;
import dev.gamut.IndexBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;

/**
 * Times the page on generated places and times: its first picture, and its frames under a brush.
 * The index is kept beside the jar for the next run.
 */
final class BrushBenchmark {
  private static final int TOWNS = 3000;
  private static final int COLORS = 10_000;
  private static final long YEAR_SECONDS = 365 * 86_400;

  /** Notes when each kind of picture, and the first counts, have been painted. */
  private static final String WATCH =
      """
      window.painted = {};
      new MutationObserver(() => {
        const picture = document.querySelector("canvas")?.dataset.picture;
        if (picture === "coarse" || picture === "fine") requestAnimationFrame(() => setTimeout(() => {
          painted.first ??= performance.now();
          painted[picture] ??= performance.now();
        }));
      }).observe(document, { subtree: true, attributeFilter: ["data-picture"] });
      """;

  /**
   * Drags a chart's brush a pixel each frame, and gives the milliseconds to each frame that has new
   * counts: the first from the start of the drag, and the others from the one before.
   */
  private static final String DRAG =
      """
      const [chart, done] = arguments;
      const overlay = document.querySelectorAll(".axis .overlay")[chart];
      const { left, top, width } = overlay.getBoundingClientRect();
      const send = (type, x) => overlay.dispatchEvent(
          new MouseEvent(type, { view: window, bubbles: true, clientX: left + x, clientY: top + 20 }));
      const gaps = [];
      let [x, last, isNew] = [0.3 * width, performance.now(), false];
      const observer = new MutationObserver(() => (isNew = true));
      observer.observe(document.querySelector(".axis .part"), { attributeFilter: ["d"] });
      send("mousedown", 0.15 * width);
      (function frame() {
        if (isNew) gaps.push(-last + (last = performance.now()));
        isNew = false;
        send(++x < 0.85 * width ? "mousemove" : "mouseup", x);
        if (x < 0.85 * width) return requestAnimationFrame(frame);
        observer.disconnect();
        done(gaps);
      })();
      """;

  private BrushBenchmark() {}

  public static void main(String[] args) throws IOException {
    int points = args.length == 0 ? 10_000_000 : Integer.parseInt(args[0]);
    Path index =
        Path.of(System.getProperty("gamut.jar")).resolveSibling("brush-" + points + ".gamut");
    if (!Files.exists(index)) {
      build(index, points);
    }
    try (Chromium page = new Chromium();
        GamutProcess gamut = new GamutProcess(index, 0)) {
      page.driver.manage().timeouts().scriptTimeout(Duration.ofMinutes(2));
      page.driver.executeCdpCommand(
          "Page.addScriptToEvaluateOnNewDocument", Map.of("source", WATCH));
      page.open(gamut.address);
      page.await("the paint", () -> page.driver.executeScript("return painted.fine") != null);
      System.out.printf(
          Locale.ROOT,
          "First picture after %.0f ms, and the fine one after %.0f ms%n%n",
          millis(page, "first"),
          millis(page, "fine"));
      System.out.println(
          "| beside the brushes | frames | median ms | p95 ms | slowest first frame on a chart |\n| --- | --: | --: | --: | --: |");
      brush(page, gamut, "nothing", "");
      brush(page, gamut, "three colors", "only=c1&only=c20&only=c300");
      brush(page, gamut, "a radius of 5,000 km", "near=20,10,5000000");
      brush(
          page, gamut, "a polygon", "polygon=POLYGON((-60 -30,70 -40,20 10,90 55,-50 50,-60 -30))");
    }
  }

  private static double millis(Chromium page, String picture) {
    return ((Number) page.driver.executeScript("return painted[arguments[0]]", picture))
        .doubleValue();
  }

  /** Brushes the time, the longitude and the latitude, each straight after the other. */
  private static void brush(Chromium page, GamutProcess gamut, String name, String query) {
    page.open(gamut.address + "?" + query);
    List<Double> gaps = new ArrayList<>();
    double slowestFirst = 0;
    for (int chart = 2; chart >= 0; chart--) {
      List<Double> drag =
          ((List<?>) page.driver.executeAsyncScript(DRAG, chart))
              .stream().map(gap -> ((Number) gap).doubleValue()).toList();
      slowestFirst = Math.max(slowestFirst, drag.get(0));
      gaps.addAll(drag);
    }
    Collections.sort(gaps);
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %.0f | %.0f | %.0f |%n",
        name,
        gaps.size(),
        gaps.get(gaps.size() / 2),
        gaps.get(gaps.size() * 95 / 100),
        slowestFirst);
  }

  /** Points round towns of all sizes, with colors by Zipf's law, over one year. */
  private static void build(Path path, int points) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    double[] latitudes = random.doubles(TOWNS, -50, 65).toArray();
    double[] longitudes = random.doubles(TOWNS, -165, 165).toArray();
    try (IndexBuilder builder =
        ColorIndex.builder(
                Axis.ofDouble("lat"),
                Axis.ofDouble("lon"),
                Axis.ofTimestamp("time", TimeUnit.SECONDS))
            .geo()) {
      for (int i = 0; i < points; i++) {
        int town = (int) (TOWNS * Math.pow(random.nextDouble(), 2));
        builder
            .set(0, latitudes[town] + 2 * random.nextGaussian())
            .set(1, longitudes[town] + 2 * random.nextGaussian())
            .set(2, 54 * YEAR_SECONDS + random.nextLong(YEAR_SECONDS))
            .add("c" + (int) Math.pow(COLORS, random.nextDouble()));
      }
      builder.writeTo(path);
    }
  }
}
