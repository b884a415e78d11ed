package dev.gamut.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;

/**
 * Types the {@code console} blocks of a page into one shell, and expects the output that they show.
 * There, {@code ...} stands for any text. Servers get a free port in place of the page's.
 */
// The limit only ends a wait for a server that never prints its address.
@Timeout(value = 600, threadMode = ThreadMode.SEPARATE_THREAD)
class ManualIT extends ProcessFixture {
  private static final String END = "exit code ";
  private static final String CTRL_C = "^C\n";
  private static final Pattern ADDRESS = Pattern.compile("http://127\\.0\\.0\\.1:\\d+/");

  private Process shell;
  private Writer keyboard;
  private BufferedReader screen;

  /** That of the server last started. */
  private String address = "";

  private record Step(String command, String shown) {}

  /** The shell starts in a checkout whose jar is newer than its empty modules. */
  @BeforeEach
  void openAShell() throws IOException {
    for (String module : List.of("layout-spec", "engine", "tools")) {
      Files.createDirectories(folder.resolve(module + "/src/main"));
      write(module + "/pom.xml", "");
    }
    write("pom.xml", "");
    Files.copy(
        Path.of(System.getProperty("gamut.launcher")),
        folder.resolve("tools/gamut"),
        StandardCopyOption.COPY_ATTRIBUTES);
    Files.copy(
        Path.of(System.getProperty("gamut.jar")),
        Files.createDirectory(folder.resolve("tools/target")).resolve("gamut.jar"));
    ProcessBuilder builder =
        script("")
            .command("bash")
            .redirectInput(ProcessBuilder.Redirect.PIPE)
            .redirectOutput(ProcessBuilder.Redirect.PIPE)
            .redirectErrorStream(true);
    builder.environment().put("GAMUT_JAVA_OPTS", "-Xmx256m -XX:TieredStopAtLevel=1");
    shell = builder.start();
    keyboard = shell.outputWriter(UTF_8);
    screen = shell.inputReader(UTF_8);
    type("PATH=$JAVA_HOME/bin:$PATH");
  }

  @AfterEach
  void closeTheShell() {
    shell.descendants().forEach(ProcessHandle::destroyForcibly);
    shell.destroyForcibly();
  }

  @Test
  void theReadmeShowsWhatItsCommandsPrint() throws IOException {
    List<Step> steps = steps(Files.readString(Path.of("../README.md")));
    assertThat(steps).hasSize(1);
    assertThat(run("tools/gamut demo")).endsWith(END + "0\n");
    check(steps.get(0));
  }

  @Test
  void theTutorialShowsWhatItsCommandsPrint() throws IOException {
    assumeTrue(run("command -v curl").endsWith(END + "0\n"), "the tutorial needs curl");
    // As on a terminal, curl shows no meter.
    type("curl() { command curl --disable --silent --show-error --noproxy '*' \"$@\"; }");
    String page = Files.readString(Path.of("../docs/tutorial.md"));
    Files.createDirectory(folder.resolve("tutorial"));
    write("tutorial/Service.java", blocks(page, "java").get(0).replace(", 8080)", ", 0)"));
    List<Step> steps = steps(page);
    assertThat(steps).hasSize(21);
    for (Step step : steps) {
      if (step.shown().endsWith(CTRL_C)) {
        start(step.command() + " --port 0 --no-open &", step.shown().replace(CTRL_C, ""));
        checkTheLinkToThePage(page);
        type("kill $!; wait $! 2>/dev/null");
      } else if (step.command().endsWith("&")) {
        start(step.command(), step.shown());
      } else {
        check(step);
      }
    }
  }

  private void checkTheLinkToThePage(String page) throws IOException {
    Matcher link = Pattern.compile("/(\\?\\S+)> shows the (\\d+) cities").matcher(page);
    assertThat(link.find()).isTrue();
    assertThat(run("curl '" + address + link.group(1) + "'")).contains("Copy command");
    String csv = run("curl '" + address + "api/counts.csv" + link.group(1) + "'");
    int cities =
        Pattern.compile(",(\\d+),")
            .matcher(csv)
            .results()
            .mapToInt(count -> Integer.parseInt(count.group(1)))
            .sum();
    assertThat(cities).as(csv).isEqualTo(Integer.parseInt(link.group(2)));
  }

  private void check(Step step) throws IOException {
    int exitCode = step.shown().startsWith("gamut: Missing") ? 2 : 0;
    assertShows(step.shown() + END + exitCode + "\n", run(atOurAddress(step.command())));
  }

  private void start(String command, String shown) throws IOException {
    type(command);
    address = screen.readLine();
    assertThat(address).matches(ADDRESS);
    StringBuilder output = new StringBuilder(address + "\n");
    for (long left = shown.lines().count() - 1; left > 0; left--) {
      output.append(screen.readLine()).append('\n');
    }
    assertShows(atOurAddress(shown), output.toString());
  }

  private String atOurAddress(String text) {
    return ADDRESS.matcher(text).replaceAll(address);
  }

  private static void assertShows(String shown, String output) {
    String pattern =
        Stream.of(shown.split("\\.\\.\\.", -1)).map(Pattern::quote).collect(joining(".*"));
    if (!Pattern.compile(pattern, Pattern.DOTALL).matcher(output).matches()) {
      assertThat(output).isEqualTo(shown);
    }
  }

  /** The command's output, and then a line with its exit code. */
  private String run(String command) throws IOException {
    type(command + "; echo " + END + "$?");
    StringBuilder output = new StringBuilder();
    String line;
    do {
      line = screen.readLine();
      assertThat(line).as("the shell ended after: %s", output).isNotNull();
      output.append(line).append('\n');
    } while (!line.contains(END));
    return output.toString();
  }

  private void type(String line) throws IOException {
    keyboard.append(line).append('\n').flush();
  }

  private static List<Step> steps(String page) {
    List<Step> steps = new ArrayList<>();
    for (String block : blocks(page, "console")) {
      Pattern.compile("^\\$ (.*)\n((?:(?!\\$ ).*\n)*)", Pattern.MULTILINE)
          .matcher(block)
          .results()
          .forEach(step -> steps.add(new Step(step.group(1), step.group(2))));
    }
    return steps;
  }

  private static List<String> blocks(String page, String language) {
    return Pattern.compile("(?<=```" + language + "\n).*?(?=```)", Pattern.DOTALL)
        .matcher(page)
        .results()
        .map(MatchResult::group)
        .toList();
  }
}
