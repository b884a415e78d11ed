package dev.gamut.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.PrintWriter;
import java.io.Serializable;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Starts JVMs with this one's flags and class path, and passes objects to and from them. */
final class ChildJvm {
  private ChildJvm() {}

  /** Runs a job in a JVM of its own, whose heap is at most {@code heap}, as in 64m. */
  static <T extends Serializable> T call(
      String what, String heap, Job<T> job, Class<T> resultType, PrintWriter progress)
      throws IOException {
    try (TempFolder folder = new TempFolder()) {
      Path jobFile = folder.path().resolve("job");
      Path resultFile = folder.path().resolve("result");
      write(job, jobFile);
      List<String> args = List.of(jobFile.toString(), resultFile.toString());
      int exitCode = run(command(List.of("-Xmx" + heap), ChildJvm.class, args), progress);
      if (exitCode != 0) {
        throw new BenchException(
            "%s failed under -Xmx%s with exit code %d".formatted(what, heap, exitCode));
      }
      return read(resultFile, resultType);
    }
  }

  /** The far side of {@link #call}. */
  public static void main(String[] args) throws IOException {
    Job<?> job = read(Path.of(args[0]), Job.class);
    try {
      write(job.run(), Path.of(args[1]));
    } catch (BenchException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }

  /** The {@code flags} come after this JVM's own, and so override them. */
  static ProcessBuilder command(List<String> flags, Class<?> mainClass, List<String> args) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(flags);
    Collections.addAll(command, "-cp", System.getProperty("java.class.path"), mainClass.getName());
    command.addAll(args);
    return new ProcessBuilder(command);
  }

  /** Passes on the child's output until it ends, and returns its exit code. */
  static int run(ProcessBuilder command, PrintWriter progress) throws IOException {
    Process child = command.redirectErrorStream(true).start();
    Runtime.getRuntime().addShutdownHook(new Thread(child::destroy));
    try (BufferedReader output = child.inputReader()) {
      output.lines().forEach(progress::println);
      return child.onExit().join().exitValue();
    }
  }

  static void write(Serializable value, Path file) throws IOException {
    try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(file))) {
      out.writeObject(value);
    }
  }

  static <T> T read(Path file, Class<T> type) throws IOException {
    try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(file))) {
      return type.cast(in.readObject());
    } catch (ClassNotFoundException e) {
      throw new BenchException("the benchmark's classes changed while it ran: " + e, e);
    }
  }
}
