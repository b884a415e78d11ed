package dev.gamut.tools;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class PlainQueryTest extends CommandLineFixture {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "count f",
        "count f --where x=1..2 --where=y=3 --top 5 --format CSV --raw",
        "count f --near -33.9,151.2,5000 --top=-1",
        "colors f --circle=1,2,3 --using dominance-sampled --explain",
        "colors f --polygon @park.wkt --halfspace 1,2,3",
        "colors f --short-edges --polygon @park.wkt",
        "total f --only a --only=b --by t=1d --zone -05:00",
        "rows f --limit 5 --regions r.json --label name",
        "distinct f --queries - --format=json"
      })
  void readsWhatPicocliReads(String line) {
    String[] args = arguments(line);
    CommandLine gamut = Commands.spec().commandLine();
    Object expected = gamut.parseArgs(args).subcommand().commandSpec().userObject();
    assertThat(PlainQuery.parse(args))
        .isExactlyInstanceOf(expected.getClass())
        .usingRecursiveComparison()
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "count",
        "count --help",
        "count f -h",
        "count f g",
        "count f --where",
        "count f --where --explain",
        "count f --top 1 --top 2",
        "count f --top many",
        "count f --format xml",
        "count f --raw=false",
        "colors f --top 1",
        "rows f --by x=1",
        "total f --by x=1 --by y=1",
        "inspect f"
      })
  void leavesTheRestToPicocli(String line) {
    assertThat(PlainQuery.parse(arguments(line))).isNull();
  }
}
