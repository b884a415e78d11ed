package dev.gamut.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

/** Runs scripts in the test's own folder, where {@code $JAR} is the packaged jar. */
abstract class ProcessFixture extends CommandLineFixture {
  private static final String JAR = System.getProperty("gamut.jar");
  private static final String JAVA = System.getProperty("java.home") + "/bin/java";

  Result shell(String script) throws IOException, InterruptedException {
    return finish(script(script).start());
  }

  Result finish(Process process) throws IOException, InterruptedException {
    int exitCode = process.waitFor();
    return new Result(exitCode, Files.readString(folder.resolve("stdout")), errSoFar());
  }

  String errSoFar() throws IOException {
    return Files.readString(folder.resolve("stderr"));
  }

  ProcessBuilder script(String script) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder("bash", "-eo", "pipefail", write("script.sh", script).toString())
            .directory(folder.toFile())
            .redirectInput(Files.write(folder.resolve("stdin"), stdin).toFile())
            .redirectOutput(folder.resolve("stdout").toFile())
            .redirectError(folder.resolve("stderr").toFile());
    builder.environment().put("JAR", JAR);
    builder.environment().put("JAVA", JAVA);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
    // The JVM announces these on standard error.
    builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    return builder;
  }
}
