package dev.gamut.tools;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gamut.Axis;
import dev.gamut.ColorIndex;
import dev.gamut.IndexBuilder;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WhereTest extends CommandLineFixture {
  @ParameterizedTest
  @CsvSource({
    "x=.., abcdef",
    "x=2, c",
    "x=2.0, c",
    "x=1.5, ''",
    "x=1.5..2.5, c",
    "x=-1..1.999, b",
    "x=-0.999..2, c",
    "x=9007199254740992, d",
    "x=9007199254740993, e",
    "x=9007199254740992.5..9007199254740993.5, e",
    "x=9223372036854775807, f",
    "x=9223372036854775808.., ''",
    "x=-9223372036854775808, a",
    "x=..-9223372036854775809, ''",
    "x=-1e30..1e9999, abcdef",
    "x=1e-9999..5, c",
    "x=-inf..0, ab",
    "x=inf.., ''",
    "X = −1 .. 2, bc"
  })
  void integersCompareAsInMathematics(String where, String expected) throws IOException {
    buildAxis(
            "-9223372036854775808",
            "-1",
            "2",
            "9007199254740992",
            "9007199254740993",
            "9223372036854775807")
        .succeeds();
    assertThat(colorsWhere(where)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "x=0, ab",
    "x=-0.0, ab",
    "x=0.1, c",
    "x=0.1..0.3, c",
    "x=0.30000000000000004, d",
    "x=0.10000000000000002..1, d",
    "x=9007199254740993, ''",
    "x=1..9007199254740995, e",
    "x=9007199254740993..1e17, f",
    "x=6.02e23, g",
    "x=1e400.., ''",
    "x=..-1e400, ''",
    "x=-1e400..1e400, abcdefg"
  })
  void doublesAreReadAsTheFileWas(String where, String expected) throws IOException {
    buildAxis(
            "-0.0",
            "0.0",
            "0.1",
            "0.30000000000000004",
            "9007199254740992",
            "9007199254740996",
            "6.02e23")
        .succeeds();
    assertThat(colorsWhere(where)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "x=2001-03-01, bc",
    "x=..2001-03-01, abc",
    "x=2001-03-02.., d",
    "x=2001-03-01T00:00, b",
    "x=2001-03-01T12:00..2001-03-01, c",
    "x=2001-03-01 00:00:00.001..2001-03-01T23:59:59.999, c",
    "x=2001-03-01T00:00:00.5, ''",
    "x=..1969-12-31T23:59:58.5, ''",
    "x=1969-12-31T23:59:58.5..1969-12-31T23:59:59.5, a",
    "x=2001-03-02T01:00+01:00, d"
  })
  void aDateAloneTakesInItsDay(String where, String expected) throws IOException {
    buildAxis("1969-12-31 23:59:59", "2001-03-01", "2001-03-01T23:59:59Z", "2001-03-02").succeeds();
    assertThat(colorsWhere(where)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "x=2024-01-01T23:59:59.999999998, b",
    "x=2024-01-01T23:59:59.999999999, c",
    "x=2024-01-01, bc",
    "x=1677-09-21T00:12:43.145224192, a",
    "x=0001-01-01..9999-12-31, abc",
    "x=3000-01-01.., ''"
  })
  void nanosecondsStayApart(String where, String expected) throws IOException {
    buildAxis(
            "1677-09-21T00:12:43.145224192",
            "2024-01-01T23:59:59.999999998",
            "2024-01-01T23:59:59.999999999")
        .succeeds();
    assertThat(colorsWhere(where)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "DAYS, x=1970-01-02, c",
    "DAYS, x=..1969-12-31, a",
    "DAYS, x=1970-01-01T00:00:01.., cd",
    "DAYS, x=.., abcd",
    "HOURS, x=1970-01-01, bc",
    "HOURS, x=1969-12-31T23:30..1970-01-01T00:59, b",
    "MINUTES, x=1970-01-01T00:01, c",
    "MINUTES, x=1970-01-01T00:00:20, ''"
  })
  void unitsLongerThanASecondComeFromTheJavaApi(TimeUnit unit, String where, String expected)
      throws IOException {
    try (IndexBuilder builder = ColorIndex.builder(Axis.ofTimestamp("x", unit))) {
      builder.set(0, -1).add("a").set(0, 0).add("b").set(0, 1).add("c");
      builder.set(0, Long.MAX_VALUE).add("d").writeTo(folder.resolve("i.gamut"));
    }
    assertThat(colorsWhere(where)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          n=5..4                          | lower bound is above
          n=2e500..1e500                  | lower bound is above
          n=1.7..1.2                      | lower bound is above
          t=2024-01-02..2024-01-01        | lower bound is above
          n                               | expected AXIS=LO..HI
          n=                              | expected AXIS=LO..HI
          n=1...5                         | expected AXIS=LO..HI
          z=1                             | no axis 'z'; the index has: n, t
          n=NaN                           | not a number
          n=1,500                         | not a number
          n=2024-01-01                    | which axis n holds
          t=1484820000                    | not an ISO time
          t=01/02/2024                    | not an ISO time
          t=2023-02-29                    | not an ISO time
          """)
  void aBadRangeIsBadUsage(String where, String cause) throws IOException {
    build("n,t,c\n1,2024-01-01,a\n", "--axes n,t --color c").succeeds();
    gamut("count ~/i.gamut --where " + where).fails(2, "--where " + where, cause);
  }
}
