package dev.gamut.bench.report;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The JVM and hardware that a result belongs to. */
public final class Machine {
  private Machine() {}

  /** Items of a Markdown list. */
  public static String describe() {
    return "- JVM: %s\n- Machine: %s\n".formatted(jvm(), hardware());
  }

  public static String jvm() {
    return "%s %s (%s)"
        .formatted(
            System.getProperty("java.vm.name"),
            Runtime.version(),
            System.getProperty("java.vendor"));
  }

  public static String hardware() {
    int cores = Runtime.getRuntime().availableProcessors();
    long memoryBytes =
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
    return "%d %s of %s, %d GiB, %s"
        .formatted(
            cores,
            cores == 1 ? "core" : "cores",
            cpu(),
            Math.round(memoryBytes / (double) (1 << 30)),
            System.getProperty("os.name"));
  }

  /** A virtual machine's model name can hide the generation, which the family gives away. */
  private static String cpu() {
    return cpuInfo("model name").orElse(System.getProperty("os.arch"))
        + cpuInfo("cpu family").map(family -> " (CPU family " + family + ")").orElse("");
  }

  /** Only Linux has these in a file. */
  private static Optional<String> cpuInfo(String key) {
    try {
      return Files.readAllLines(Path.of("/proc/cpuinfo")).stream()
          .filter(line -> line.startsWith(key))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst();
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
