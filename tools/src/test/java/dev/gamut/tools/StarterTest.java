package dev.gamut.tools;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gamut.tools.range.ShellWords;
import java.io.IOException;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code build} without its columns. */
class StarterTest extends ParquetFixture {
  /** Runs the suggested command, and gives it. */
  private String paste(Result help) {
    assertThat(help.exitCode()).isEqualTo(2);
    assertThat(help.out()).isEmpty();
    String command =
        help.err().split("Try:\n", 2)[1].strip().substring(ShellWords.program().length());
    gamut(command).succeeds();
    return command;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          id,Lat,lng,k⏎1,2.5,3,a                    | --geo --axes Lat,lng --color k
          id;day;n;it's⏎1;2024-01-01;2;a            | --axes day,n --color 'it'"'"'s'
          "a,b",$(c) d,k⏎1,2,a                      | --axes '1,$(c) d' --color k
          1,2,a⏎3,4,b                               | --axes 1,2 --color 3
          p,k⏎POINT (1 2),a                         | --geo --axes lat=p.2,lon=p.1 --color k
          {"g":{"lat":1,"lon":2},"tags":["a","b"]}  | --geo --axes g.lat,g.lon --color tags
          {"type":"Feature","geometry":{"type":"Point","coordinates":[1,2]},"properties":{"k":"a"}} | --geo --axes lat,lon --color k
          """)
  void theSuggestedCommandWorks(String text, String flags) throws IOException {
    assertThat(paste(build(text.replace('⏎', '\n'), ""))).endsWith(flags);
  }

  @Test
  void aMissingColorIsNamedAndSuggested() throws IOException {
    Result help = build("x,c\n1,a\n", "--axes x");
    assertThat(help.err()).startsWith("gamut: Missing required option: '--color=COL'");
    assertThat(paste(help)).endsWith("--axes x --color c");
  }

  @Test
  void parquetShowsItsTypes() throws SQLException {
    parquet("SELECT DATE '2024-01-31' AS d, {'v': 1.5::DOUBLE} AS s, 'a' AS k");
    Result help = buildParquet("");
    assertThat(help.err()).contains("  d    timestamp  2024-01-31", "  s.v  double     1.5");
    assertThat(paste(help)).endsWith("--axes d,s.v --color k");
  }

  @Test
  void whatWasGivenStays() throws IOException {
    assertThat(paste(build("x:y:k\n1:2:a\n", "--delimiter : --color x")))
        .endsWith("--delimiter : --color x --axes y");
    assertThat(gamut("build ~/in.csv --delimiter :").err()).contains(" -o in.gamut --axes x,y");
  }

  @Test
  void controlCharactersAreSpelledOut() throws IOException {
    assertThat(build("x,k\033[2J\n1,a\007\n", "").err())
        .doesNotContain("\033", "\007")
        .contains("--color $'k\\033[2J'");
  }

  @Test
  void whatCannotBeSampledIsJustBadUsage() throws IOException {
    gamut("build ~/absent.csv").fails(2, "--axes");
    gamut("build -").fails(2, "--axes");
    build("", "").fails(2, "--axes");
    build("x,c\n1,a\n", "--axis x").fails(2, "did you mean '--axes'");
  }
}
