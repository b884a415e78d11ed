package dev.gamut.browser;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.OutputType;

/** Saves a picture of the page: {@code PNG [FILE [QUERY [dark] [phone]]]}. */
final class Screenshot {
  private static final String DEMO_QUERY = "near=47,14,1500000&view=17,46.6,4.1";

  private Screenshot() {}

  public static void main(String[] args) throws IOException {
    List<String> words = List.of(args);
    Path index = args.length > 1 ? Path.of(args[1]) : demoIndex();
    try (GamutProcess gamut = new GamutProcess(index, 0);
        Chromium page = new Chromium()) {
      boolean isPhone = words.contains("phone");
      page.setScreen(isPhone ? 390 : 1360, isPhone ? 1500 : 800, 1.5);
      page.driver.executeCdpCommand(
          "Emulation.setEmulatedMedia",
          Map.of(
              "features",
              List.of(
                  Map.of(
                      "name",
                      "prefers-color-scheme",
                      "value",
                      words.contains("dark") ? "dark" : "light"))));
      page.open(gamut.address + "?" + (args.length > 2 ? args[2] : DEMO_QUERY));
      Files.write(Path.of(args[0]), page.driver.getScreenshotAs(OutputType.BYTES));
      page.errors().forEach(System.err::println);
    }
  }

  private static Path demoIndex() throws IOException {
    Path folder = Path.of(System.getProperty("gamut.jar")).resolveSibling("demo");
    GamutProcess.run("demo", "--dir", folder.toString());
    return folder.resolve("cities.gamut");
  }
}
