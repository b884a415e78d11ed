package dev.gamut.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gamut.tools.output.Console;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** {@code --queries -}. */
class StreamingTest extends CommandLineFixture {
  @BeforeEach
  void buildIndex() throws IOException {
    buildAxis("1", "2").succeeds();
  }

  @Test
  void csvHasOneHeaderAndEachAnswerIsOutBeforeTheNextRead() {
    assertThat(replies("colors --format csv", "--where x=9\n", "--where x=1..\r\n", "# no\n"))
        .containsExactly("", "query,color\n", "2,a\n2,b\n", "");
  }

  @Test
  void jsonStreamsToo() {
    assertThat(replies("distinct --format json", "--where x=9\n", "--where x=1\n"))
        .containsExactly("", "{\"query\":1,\"distinct\":0}\n", "{\"query\":2,\"distinct\":1}\n");
  }

  @Test
  void eachAnswerIsATableOfItsOwn() {
    assertThat(replies("colors", "--where x=1\n", "--where x=2\n"))
        .containsExactly("", "query  color\n    1  a\n", "\nquery  color\n    2  b\n");
  }

  @Test
  void aBadLineEndsTheRunAndEarlierAnswersStand() {
    stdin = "--where x=1\n--wher x=2\n--where x=2\n".getBytes(UTF_8);
    Result result = gamut("colors ~/i.gamut --queries - --format csv");
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.out()).isEqualTo("query,color\n1,a\n");
    assertThat(result.err()).contains("standard input, line 2", "did you mean '--where'?");
  }

  @Test
  void aLineThatTheForcedStructureRefusesIsNamed() throws IOException {
    build("x,y,c\n1,2,a\n", "--axes x,y --color c").succeeds();
    stdin = "--circle 0,0,5\n".getBytes(UTF_8);
    gamut("count ~/i.gamut --queries - --using grid").fails(2, "line 1: --using grid");
  }

  @Test
  void noLinesStillGiveAHeader() {
    assertThat(gamut("colors ~/i.gamut --queries - --format csv"))
        .isEqualTo(new Result(0, "query,color\n", ""));
  }

  /** Types one line at a time, and returns what came out before each wait for more. */
  private List<String> replies(String command, String... lines) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<String> replies = new ArrayList<>();
    InputStream typist =
        new InputStream() {
          private ByteArrayInputStream line = new ByteArrayInputStream(new byte[0]);

          @Override
          public int read() {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
          }

          @Override
          public int read(byte[] bytes, int offset, int length) {
            if (line.available() == 0 && replies.size() <= lines.length) {
              String next = replies.size() < lines.length ? lines[replies.size()] : "";
              line = new ByteArrayInputStream(next.getBytes(UTF_8));
              replies.add(out.toString(UTF_8));
              out.reset();
            }
            return line.read(bytes, offset, length);
          }
        };
    Console console = new Console(typist, out, OutputStream.nullOutputStream(), () -> 0);
    assertThat(Main.run(console, arguments(command + " ~/i.gamut --queries -"))).isZero();
    assertThat(out.toString(UTF_8)).isEmpty();
    return replies;
  }
}
