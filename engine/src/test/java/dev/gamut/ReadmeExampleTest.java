package dev.gamut;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadmeExampleTest {
  @TempDir Path folder;

  /** Runs as a user would: a JVM of its own, no flags, no Chronicle, and nothing on stderr. */
  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/embedding.md"})
  void theExamplePrintsWhatThePageSays(String page) throws Exception {
    Matcher blocks =
        Pattern.compile("```java\n(.*?)```.*?```text\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Path.of("..", page)));
    assertThat(blocks.find()).isTrue();
    Files.writeString(folder.resolve("Example.java"), blocks.group(1));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder launch = new ProcessBuilder(java, "-cp", withoutChronicle(), "Example.java");
    launch
        .environment()
        .keySet()
        .removeIf(name -> name.endsWith("JAVA_OPTIONS") || name.equals("JAVA_TOOL_OPTIONS"));
    Process process = launch.directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(output).isEqualToNormalizingNewlines(blocks.group(2));
    assertThat(process.waitFor()).isZero();
  }

  private static String withoutChronicle() {
    List<String> entries =
        new ArrayList<>(List.of(System.getProperty("java.class.path").split(File.pathSeparator)));
    assertThat(entries.removeIf(entry -> entry.contains("openhft"))).isTrue();
    return String.join(File.pathSeparator, entries);
  }
}
