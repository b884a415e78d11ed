package dev.gamut.bench;

import dev.gamut.bench.measure.WorkloadResult;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs one workload in a JVM of its own. Code compiled for one data set can be twice as slow on the
 * next (Lucene has a reader class for each bit width), so a shared JVM would make a cell's time
 * depend on the cells before it.
 */
final class Fork {
  static final String WORKLOAD_OPTION = "--forked-workload";
  static final String RESULT_OPTION = "--forked-result";

  private Fork() {}

  /** Repeats this JVM's flags and the user's {@code args}, narrowed to one workload. */
  static WorkloadResult run(String workload, List<String> args, PrintWriter progress)
      throws IOException {
    try (TempFolder folder = new TempFolder()) {
      Path resultFile = folder.path().resolve("result");
      List<String> narrowed =
          new ArrayList<>(List.of(WORKLOAD_OPTION, workload, RESULT_OPTION, resultFile.toString()));
      narrowed.addAll(args);
      int exitCode = ChildJvm.run(ChildJvm.command(List.of(), Main.class, narrowed), progress);
      if (exitCode != 0) {
        throw new BenchException(workload + " failed with exit code " + exitCode);
      }
      return ChildJvm.read(resultFile, WorkloadResult.class);
    }
  }
}
