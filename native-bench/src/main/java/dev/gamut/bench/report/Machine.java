package dev.gamut.bench.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The JVM and hardware that a result belongs to. */
public final class Machine {
  private Machine() {}

  /** Items of a Markdown list. */
  public static String describe() {
    return "- JVM: %s %s (%s)\n- CPU: %s, %d cores, %s\n"
        .formatted(
            System.getProperty("java.vm.name"),
            Runtime.version(),
            System.getProperty("java.vendor"),
            cpuModel(),
            Runtime.getRuntime().availableProcessors(),
            System.getProperty("os.name"));
  }

  /** Only Linux has the model in a file; elsewhere the architecture stands in. */
  private static String cpuModel() {
    String architecture = System.getProperty("os.arch");
    try {
      return Files.readAllLines(Path.of("/proc/cpuinfo")).stream()
          .filter(line -> line.startsWith("model name"))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst()
          .orElse(architecture);
    } catch (IOException e) {
      return architecture;
    }
  }
}
