package dev.gamut.bench.stress;

import dev.gamut.bench.harness.BenchException;
import dev.gamut.bench.report.MarkdownTable;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.openjdk.jcstress.infra.Status;
import org.openjdk.jcstress.infra.collectors.DiskReadCollector;
import org.openjdk.jcstress.infra.collectors.InProcessCollector;
import org.openjdk.jcstress.infra.collectors.TestResult;

/**
 * Judges a jcstress run. Its exit code is not enough: that is 0 when it finds too few cores to run
 * a test, and when it skips one whose classes do not link.
 */
public final class Verdict {
  private Verdict() {}

  /** The result of each fork of the run in {@code folder}; none if nothing ran. */
  public static Collection<TestResult> readResults(Path folder) throws IOException {
    InProcessCollector results = new InProcessCollector();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "jcstress-results-*")) {
      for (Path file : files) {
        DiskReadCollector reader = new DiskReadCollector(file.toString(), results);
        try {
          reader.dump();
        } catch (ClassNotFoundException e) {
          throw new BenchException(file + " is from another release of jcstress", e);
        } finally {
          reader.close();
        }
      }
    }
    return results.getTestResults();
  }

  /**
   * A table of the outcomes seen.
   *
   * @throws BenchException unless each of {@code tests} ran and passed in every fork
   */
  public static String of(List<String> tests, Collection<TestResult> forks) {
    MarkdownTable table = new MarkdownTable(2, List.of("test", "outcome", "samples"));
    for (String test : tests) {
      String name = test.substring(test.lastIndexOf('.') + 1);
      Map<String, Long> samples = new TreeMap<>();
      for (TestResult fork : forks) {
        if (fork.getName().equals(test)) {
          requirePassed(name, fork);
          fork.getStateKeys().forEach(key -> samples.merge(key, fork.getCount(key), Long::sum));
        }
      }
      if (samples.isEmpty()) {
        throw new BenchException(name + " did not run; jcstress needs 2 cores");
      }
      samples.forEach((outcome, count) -> table.add(List.of(name, outcome, count.toString())));
    }
    return table.toString();
  }

  private static void requirePassed(String name, TestResult fork) {
    if (fork.status() != Status.NORMAL) {
      throw new BenchException(name + " ended with " + fork.status());
    }
    if (!fork.grading().isPassed) {
      throw new BenchException(name + ": " + String.join("; ", fork.grading().failureMessages));
    }
  }
}
