package dev.gamut;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The methods that must start a compilation of their own; their comments say why. */
class InliningTest {
  /** HotSpot's {@code FreqInlineSize}. */
  private static final int LONGEST_INLINED = 325;

  @ParameterizedTest
  @CsvSource({
    "planner/Planner, run",
    "structure/groups/GroupedSearch, run",
    "structure/tree/TreeSearch, descend",
    "structure/tree/LineWalk, run"
  })
  void isTooLongToInline(String type, String method) {
    StringWriter listing = new StringWriter();
    PrintWriter out = new PrintWriter(listing);
    ToolProvider.findFirst("javap")
        .orElseThrow()
        .run(out, out, "-p", "-c", "target/classes/dev/gamut/internal/" + type + ".class");
    String code =
        Pattern.compile("\\R\\R")
            .splitAsStream(listing.toString())
            .filter(member -> member.contains(" " + method + "(dev."))
            .findFirst()
            .orElseThrow();
    int lastOffset =
        Pattern.compile("(\\d+): [a-z]")
            .matcher(code)
            .results()
            .mapToInt(instruction -> Integer.parseInt(instruction.group(1)))
            .max()
            .orElseThrow();
    assertThat(lastOffset).isGreaterThanOrEqualTo(LONGEST_INLINED);
  }
}
