package dev.gamut.browser;

import java.io.File;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** A headless Chromium on the page. Places in an element are shares of its width and height. */
final class Chromium implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  final ChromeDriver driver;

  Chromium() {
    ChromeOptions options =
        new ChromeOptions().setBinary(onPath("chromium", "chromium-browser", "google-chrome"));
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-dev-shm-usage",
        "--hide-scrollbars",
        "--window-size=1400,1000",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver")).build(),
            options);
    setScreen(1360, 800, 1);
  }

  private static File onPath(String... names) {
    return Stream.of(names)
        .flatMap(
            name ->
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                    .map(folder -> new File(folder, name)))
        .filter(File::canExecute)
        .findFirst()
        .orElseThrow(() -> new IllegalStateException(names[0] + " is not on the PATH"));
  }

  void setScreen(int width, int height, double scale) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", scale, "mobile", false));
  }

  void open(String address) {
    driver.get(address);
    settle();
  }

  /** Waits until the counts and the picture are those of the present selection. */
  void settle() {
    await(
        "the page to settle",
        () ->
            Boolean.TRUE.equals(
                driver.executeScript(
                    """
        return document.querySelector("main").ariaBusy === "false"
          && (document.querySelector("#plane").hidden || document.querySelector("canvas").dataset.picture === "fine")
        """)));
  }

  void await(String what, BooleanSupplier condition) {
    long start = System.nanoTime();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - start > PATIENCE.toNanos()) {
        throw new AssertionError(
            "gave up waiting for "
                + what
                + "; the console has "
                + errors()
                + " and the notice '"
                + text("#notice")
                + "'");
      }
      LockSupport.parkNanos(Duration.ofMillis(40).toNanos());
    }
  }

  /** The console's warnings and errors since the last call. */
  List<String> errors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .filter(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue())
        .map(LogEntry::getMessage)
        .toList();
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  String text(String selector) {
    return find(selector).getDomProperty("textContent");
  }

  List<String> texts(String selector) {
    Object texts =
        driver.executeScript(
            "return [...document.querySelectorAll(arguments[0])].map(each => each.textContent)",
            selector);
    return ((List<?>) texts).stream().map(String::valueOf).toList();
  }

  void click(String selector) {
    find(selector).click();
    settle();
  }

  void clickAt(String selector, double x, double y) {
    moveTo(new Actions(driver, Duration.ZERO), selector, x, y).click().perform();
  }

  void drag(String selector, double fromX, double fromY, double toX, double toY) {
    Actions drag =
        moveTo(new Actions(driver, Duration.ZERO), selector, fromX, fromY).clickAndHold();
    moveTo(drag, selector, (fromX + toX) / 2, (fromY + toY) / 2);
    moveTo(drag, selector, toX, toY).release().perform();
    settle();
  }

  private Actions moveTo(Actions actions, String selector, double x, double y) {
    WebElement element = find(selector);
    return actions.moveToElement(
        element,
        (int) ((x - 0.5) * element.getRect().width),
        (int) ((y - 0.5) * element.getRect().height));
  }

  void type(String selector, CharSequence... keys) {
    find(selector).sendKeys(keys);
    settle();
  }

  @Override
  public void close() {
    driver.quit();
  }
}
