package dev.gamut.browser;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A running {@code gamut explore}, and the jar's other commands. */
final class GamutProcess implements AutoCloseable {
  final String address;
  private final Process process;

  GamutProcess(Path index, int port) throws IOException {
    process = start("explore", index.toString(), "--port", String.valueOf(port), "--no-open");
    address =
        Objects.requireNonNull(process.inputReader(UTF_8).readLine(), "explore did not start");
  }

  private static Process start(String... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx1g",
                "-jar",
                System.getProperty("gamut.jar")));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
  }

  static String run(String... arguments) throws IOException {
    return outputOf(start(arguments));
  }

  static String paste(String command) throws IOException {
    return outputOf(
        new ProcessBuilder("bash", "-c", command)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start());
  }

  private static String outputOf(Process process) throws IOException {
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException("the command failed");
    }
    return output;
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
  }
}
