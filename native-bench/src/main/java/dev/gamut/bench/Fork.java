package dev.gamut.bench;

import dev.gamut.bench.measure.WorkloadResult;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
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
      List<String> command = new ArrayList<>();
      command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
      command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
      Collections.addAll(command, "-cp", System.getProperty("java.class.path"));
      command.add(Main.class.getName());
      Collections.addAll(command, WORKLOAD_OPTION, workload, RESULT_OPTION, resultFile.toString());
      command.addAll(args);
      int exitCode = runToEnd(command, progress);
      if (exitCode != 0) {
        throw new BenchException(workload + " failed with exit code " + exitCode);
      }
      return read(resultFile);
    }
  }

  private static int runToEnd(List<String> command, PrintWriter progress) throws IOException {
    Process child = new ProcessBuilder(command).redirectErrorStream(true).start();
    Runtime.getRuntime().addShutdownHook(new Thread(child::destroy));
    try (BufferedReader output = child.inputReader()) {
      output.lines().forEach(progress::println);
      return child.onExit().join().exitValue();
    }
  }

  static void write(WorkloadResult result, Path file) throws IOException {
    try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(file))) {
      out.writeObject(result);
    }
  }

  private static WorkloadResult read(Path file) throws IOException {
    try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(file))) {
      return (WorkloadResult) in.readObject();
    } catch (ClassNotFoundException e) {
      throw new BenchException("the benchmark's classes changed while it ran: " + e, e);
    }
  }
}
