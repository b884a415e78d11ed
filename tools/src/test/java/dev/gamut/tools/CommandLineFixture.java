package dev.gamut.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gamut.ColorIndex;
import dev.gamut.tools.output.Console;
import dev.gamut.tools.range.ShellWords;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** Runs command lines in this JVM. In a command, {@code ~/} stands for the test's own folder. */
abstract class CommandLineFixture {
  @TempDir Path folder;
  byte[] stdin = new byte[0];

  record Result(int exitCode, String out, String err) {
    Result succeeds() {
      assertThat(exitCode).as(err).isZero();
      return this;
    }

    List<String> rows() {
      return succeeds().out.lines().skip(1).toList();
    }

    List<String> warnings() {
      return succeeds().err.lines().filter(line -> line.startsWith("gamut: warning: ")).toList();
    }

    /** Every error is one line on standard error, and nothing on standard output. */
    void fails(int expectedExitCode, String... fragments) {
      assertThat(err).startsWith("gamut: ").hasLineCount(1).contains(fragments);
      assertThat(err).doesNotContain("Exception", "internal error");
      assertThat(out).isEmpty();
      assertThat(exitCode).as(err).isEqualTo(expectedExitCode);
    }
  }

  String[] arguments(String command) {
    return ShellWords.split(command).stream()
        .map(word -> word.replace("~/", folder + File.separator))
        .toArray(String[]::new);
  }

  Result gamut(String command) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exitCode =
        Main.run(
            new Console(new ByteArrayInputStream(stdin), out, err, () -> 0), arguments(command));
    return new Result(exitCode, out.toString(UTF_8), err.toString(UTF_8));
  }

  Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** Builds i.gamut from the text, saved as in.csv. */
  Result build(String csv, String options) throws IOException {
    return build(csv.getBytes(UTF_8), options);
  }

  Result build(byte[] csv, String options) throws IOException {
    Files.write(folder.resolve("in.csv"), csv);
    return gamut("build ~/in.csv -o ~/i.gamut " + options);
  }

  /** Builds an index on one axis, x, whose values have the colors a, b, c and so on. */
  Result buildAxis(String... values) throws IOException {
    StringBuilder csv = new StringBuilder("x,c\n");
    for (int i = 0; i < values.length; i++) {
      csv.append('"').append(values[i]).append("\",").append((char) ('a' + i)).append('\n');
    }
    return build(csv.toString(), "--axes x --color c");
  }

  /** The colors in a range, run together. */
  String colors(String range) {
    return String.join("", gamut("colors ~/i.gamut --format csv " + range).rows());
  }

  String colorsWhere(String where) {
    return colors("--where '" + where + "'");
  }

  List<String> counts(String options) {
    return gamut("count ~/i.gamut --format csv " + options).rows();
  }

  byte[] indexBytes() throws IOException {
    return Files.readAllBytes(folder.resolve("i.gamut"));
  }

  /** The index's types and rows: all but the flags that it records. */
  List<String> indexContent() throws IOException {
    try (ColorIndex index = ColorIndex.open(folder.resolve("i.gamut"))) {
      String types = index.axes() + " " + index.isGeo() + " " + index.weightScale();
      return Stream.concat(
              Stream.of(types),
              gamut("rows ~/i.gamut --format json").succeeds().out().lines().sorted())
          .toList();
    }
  }
}
