package dev.gamut.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gamut.tools.output.Console;
import dev.gamut.tools.range.ShellWords;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest extends CommandLineFixture {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "build",
        "count",
        "colors",
        "distinct",
        "inspect",
        "verify",
        "rebuild",
        "bench",
        "demo",
        "completion"
      })
  void everyCommandHasHelpWithAnExample(String command) {
    assertThat(gamut("--help").succeeds().out()).containsPattern("\n  " + command + " ");
    assertThat(gamut(command + " --help").succeeds().out())
        .startsWith("Usage: gamut " + command)
        .containsPattern("Examples?:");
  }

  @Test
  void tellsItsVersion() {
    assertThat(gamut("--version").succeeds().out()).startsWith("gamut ").hasLineCount(1);
  }

  @ParameterizedTest
  @CsvSource({
    "'', no command given",
    "cuont, 'expected one of build, count'",
    "count, FILE",
    "count a --wher x=1, --wher",
    "count a --format xml, xml",
    "count a --using forest, forest",
    "colors a --top 1, --top"
  })
  void badUsageExitsWithTwo(String command, String cause) {
    gamut(command).fails(2, cause, "--help");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cuont | count",
        "count a --wher x=1 | --where",
        "count a --fromat=csv | --format",
        "count a -top 3 | --top",
        "build a -o b --axes x --colour c | --color",
        "count a --using gird | grid",
        "build a -o b --axes x --color c --with grid,caped | capped",
        "count a --format jsno | json",
        "count ~/i.gamut --where prise=1 | price"
      })
  void aSlipGetsASuggestion(String command, String meant) throws IOException {
    build("price,c\n1,a\n", "--axes price --color c").succeeds();
    gamut(command).fails(2, "; did you mean '" + meant + "'?\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"launch", "count a --colorful-output", "count a --using forest"})
  void aWordLikeNoOtherGetsNone(String command) {
    assertThat(gamut(command).err()).contains("--help").doesNotContain("did you mean");
  }

  @Test
  void aClosedPipeIsQuietButAFullDiskIsNot() {
    assertThat(helpInto("Broken pipe")).isEqualTo(new Result(0, "", ""));
    helpInto("No space left on device").fails(1, "standard output: No space left");
  }

  @Test
  void aBugIsStillOneLine() {
    InputStream faulty =
        new InputStream() {
          @Override
          public int read() {
            throw new IllegalStateException("first\nsecond");
          }

          @Override
          public int read(byte[] bytes, int offset, int length) {
            return read();
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console = new Console(faulty, OutputStream.nullOutputStream(), err, () -> 0);
    assertThat(Main.run(console, arguments("build - -o ~/i.gamut --axes x --color c"))).isOne();
    assertThat(err.toString(UTF_8)).hasLineCount(1).contains("internal error", "first\\nsecond");
  }

  @Test
  void theDemoShowsCommandsThatGiveItsOutputAgain() {
    String shown = gamut("demo --dir \"~/it's here\"").succeeds().out();
    assertThat(shown).contains("GeoNames (CC BY 4.0)");
    assertThat(folder.resolve("it's here/geonames-credit.txt")).isNotEmptyFile();
    List<String> commands = shown.lines().filter(line -> line.startsWith("java -jar ")).toList();
    assertThat(commands).hasSize(7);
    assertThat(commands.get(6)).contains(" explore ");
    for (String command : commands.subList(0, 6)) {
      List<String> words =
          ShellWords.split(command).stream().skip(3).map(ShellWords::quote).toList();
      String again = gamut(String.join(" ", words)).succeeds().out();
      assertThat(shown).contains(command + "\n" + again + "\n");
    }
    assertThat(shown).containsPattern("\nBR +\\d+ +\\d+  █{30}\n");
  }

  @Test
  void aQueryOnATableSaysToBuildFirst() throws IOException {
    write("in.csv", "x,c\n" + "1,a\n".repeat(100));
    gamut("count ~/in.csv").fails(1, "in.csv: not a Gamut index", "'gamut build' makes one");
  }

  @Test
  void theDemoNamesAFolderThatItCannotMake() throws IOException {
    write("taken", "");
    gamut("demo --dir ~/taken").fails(1, "taken", "in the way");
  }

  private static Result helpInto(String failure) {
    OutputStream broken =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException(failure);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exitCode =
        Main.run(new Console(InputStream.nullInputStream(), broken, err, () -> 0), "--help");
    return new Result(exitCode, "", err.toString(UTF_8));
  }
}
