package dev.gamut.bench.harness;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Serializable;
import java.lang.management.ManagementFactory;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Starts JVMs with this one's class path, and runs jobs in them. */
public final class ChildJvm {
  private ChildJvm() {}

  /** Runs a job in a JVM of its own, with {@code flags} after this one's. */
  public static <T extends Serializable> T call(
      String what, List<String> flags, Job<T> job, Class<T> resultType, PrintWriter progress)
      throws IOException {
    try (TempFolder folder = new TempFolder()) {
      Path jobFile = folder.path().resolve("job");
      Path resultFile = folder.path().resolve("result");
      Files.write(jobFile, Serial.toBytes(job));
      List<String> args = List.of(jobFile.toString(), resultFile.toString());
      int exitCode = run(command(flags, ChildJvm.class, args), progress);
      if (exitCode != 0) {
        String under = flags.isEmpty() ? "" : " under " + String.join(" ", flags);
        throw new BenchException("%s failed%s with exit code %d".formatted(what, under, exitCode));
      }
      return Serial.fromBytes(Files.readAllBytes(resultFile), resultType);
    }
  }

  /** The far side of {@link #call}. */
  public static void main(String[] args) throws IOException {
    Job<?> job = Serial.fromBytes(Files.readAllBytes(Path.of(args[0])), Job.class);
    try {
      Files.write(
          Path.of(args[1]),
          Serial.toBytes(job.run(new PrintWriter(System.err, true, Charset.defaultCharset()))));
    } catch (BenchException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }

  /** The {@code flags} come after this JVM's own, and so override them. */
  public static ProcessBuilder command(List<String> flags, Class<?> mainClass, List<String> args) {
    List<String> all = new ArrayList<>(ManagementFactory.getRuntimeMXBean().getInputArguments());
    all.addAll(flags);
    return command(thisJdk(), all, mainClass, args);
  }

  public static Path thisJdk() {
    return Path.of(System.getProperty("java.home"));
  }

  /** Whether the folder holds a {@code java} to start. */
  public static boolean isJdk(Path folder) {
    return Stream.of("java", "java.exe")
        .anyMatch(name -> Files.isExecutable(folder.resolve("bin").resolve(name)));
  }

  static ProcessBuilder command(
      Path jdk, List<String> flags, Class<?> mainClass, List<String> args) {
    List<String> command = new ArrayList<>();
    command.add(jdk.resolve("bin").resolve("java").toString());
    command.addAll(flags);
    Collections.addAll(command, "-cp", System.getProperty("java.class.path"), mainClass.getName());
    command.addAll(args);
    return new ProcessBuilder(command);
  }

  /** Passes on the child's output until it ends, and returns its exit code. */
  public static int run(ProcessBuilder command, PrintWriter progress) throws IOException {
    Process child = command.redirectErrorStream(true).start();
    Runtime.getRuntime().addShutdownHook(new Thread(child::destroy));
    try (BufferedReader output = child.inputReader()) {
      output.lines().forEach(progress::println);
      return child.onExit().join().exitValue();
    }
  }
}
