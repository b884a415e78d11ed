package dev.gamut.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Times as logs and databases write them, in cells and in bounds. */
class TimeInputTest extends CommandLineFixture {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          10/Oct/2023:13:55:36 +0200                            | 2023-10-10T11:55:36Z
          Oct 10, 2023 @ 13:55:36.000                           | 2023-10-10T13:55:36Z
          Tue, 10 Oct 2023 13:55:36 GMT                         | 2023-10-10T13:55:36Z
          Tue Oct 10 2023 13:55:36 GMT+0200 (Mitteleuropäische) | 2023-10-10T11:55:36Z
          Tue Oct  3 13:55:36 UTC 2023                          | 2023-10-03T13:55:36Z
          20231010T135536Z                                      | 2023-10-10T13:55:36Z
          2023-10-10T24:00:00                                   | 2023-10-11T00:00:00Z
          1930-10-10 13:55:36+00:19:32                          | 1930-10-10T13:36:04Z
          2023-10-10T13:55:36+02:00[Europe/Paris]               | 2023-10-10T11:55:36Z
          """)
  void aLogsSpellingNeedsNoFlag(String cell, String iso) throws IOException {
    assertThat(buildAxis(cell).warnings()).isEmpty();
    assertThat(times()).containsExactly(iso);
  }

  @ParameterizedTest
  @CsvSource({
    "2016-12-31T23:59:60Z, 2017-01-01, 2016-12-31T23:59:59Z",
    "2017-01-01T00:59:60.5+01:00, 2017-01-01T00:00:00.001, 2016-12-31T23:59:59.999Z"
  })
  void aLeapSecondIsTheLastInstantOfItsDay(String leap, String other, String stored)
      throws IOException {
    assertThat(buildAxis(leap, other).warnings()).singleElement().asString().contains("leap");
    assertThat(times()).contains(stored);
    assertThat(colorsWhere("x=2016-12-31")).isEqualTo("a");
    assertThat(colorsWhere("x=" + leap)).isEqualTo("a");
  }

  @Test
  void aSpanAmongDatesIsItsFirstInstant() throws IOException {
    Result result =
        buildAxis(
            "2017",
            "2018",
            "2019-02",
            "2019-03-04",
            "2020",
            "2021-06-25/2021-06-27",
            "2022-06-25/27");
    assertThat(result.warnings())
        .singleElement()
        .asString()
        .contains("line 2, column x: '2017'", "6 such values", "first instant");
    assertThat(times())
        .map(time -> time.replace("T00:00:00Z", ""))
        .containsExactly(
            "2017-01-01",
            "2018-01-01",
            "2019-02-01",
            "2019-03-04",
            "2020-01-01",
            "2021-06-25",
            "2022-06-25");
  }

  @Test
  void yearsAloneAreNumbersAndOtherNumbersAreNoYears() throws IOException {
    assertThat(buildAxis("2017", "2018").succeeds().err()).contains("x (long)");
    buildAxis("2017", "17", "2019-01-01").fails(1, "line 4", "is not a number");
    buildAxis("2019-01-01", "9999").fails(1, "line 3", "--missing");
  }

  @ParameterizedTest
  @CsvSource({
    "x=2017..2017, UTC, bcde",
    "x=2017, UTC, bcde",
    "x=..2017-05, UTC, abc",
    "x=2017-06.., UTC, def",
    "x=2017, +01:00, abcd",
    "x=..2017-05, America/New_York, abcd"
  })
  void aYearOrMonthAsABoundIsTakenWhole(String where, String zone, String expected)
      throws IOException {
    buildAxis(
            "2016-12-31T23:59:59.999",
            "2017-01-01",
            "2017-05-31T23:59:59.999",
            "2017-06-01",
            "2017-12-31T23:59:59.999",
            "2018-01-01")
        .succeeds();
    assertThat(colors("--zone " + zone + " --where " + where)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "1484820000, epoch-s, 2017-01-19T10:00:00Z",
    "-1484820000.25, epoch-s, 1922-12-13T13:59:59.750Z",
    "1484820000123, epoch-ms, 2017-01-19T10:00:00.123Z",
    "1484820000123456, epoch-us, 2017-01-19T10:00:00.123456Z",
    "1484820000123456789, epoch-ns, 2017-01-19T10:00:00.123456789Z",
    "20170119, yyyyMMdd, 2017-01-19T00:00:00Z"
  })
  void aNumberAsATimeNamesTheFormatThatReadsIt(String cell, String format, String iso)
      throws IOException {
    String csv = "x,n,c\n" + cell + ",20240131,a\n";
    build(csv, "--axes x:timestamp --color c").fails(1, "line 2", "--time-format " + format);
    assertThat(build(csv, "--axes x:timestamp,n --color c --time-format " + format).err())
        .contains("n (long)");
    assertThat(times()).containsExactly(iso);
    build(csv, "--axes x --color c --time-format " + format).succeeds();
    assertThat(times()).containsExactly(iso);
  }

  @Test
  void anEpochNeedsItsAxisAndItsUnit() throws IOException {
    String csv = "x,n,c\n1484820000123,5,a\n";
    build(csv, "--axes x,n --color c --time-format epoch-ms").fails(2, ":timestamp");
    build(csv, "--axes x --color c --time-format epoch-s").fails(1, "line 2", "fits epoch-ms");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          dd.MM.yy HH:mm      | 01.02.24 09:30                | 2024-02-01T09:30:00Z
          M/d/yy h a          | 1/2/24 9 pm                   | 2024-01-02T21:00:00Z
          yyyy-dd-MM HH:mm:ss | 2024-01-02 00:00:00           | 2024-02-01T00:00:00Z
          yyyyMMddHH          | 2024010203                    | 2024-01-02T03:00:00Z
          MMM yyyy            | FEB 2024                      | 2024-02-01T00:00:00Z
          uuuu-DDD            | 2024-060                      | 2024-02-29T00:00:00Z
          yyyy-MM-dd HH:mm VV | 2024-07-01 12:00 Europe/Paris | 2024-07-01T10:00:00Z
          yyyyMMdd HHmm xx    | 20240701 1200 -0330           | 2024-07-01T15:30:00Z
          dd.MM.yy            | 2024-01-02                    | 2024-01-02T00:00:00Z
          """)
  void aPatternReadsItsSpellingAndLeavesIsoAlone(String pattern, String cell, String iso)
      throws IOException {
    String options = "--axes x,n --color c --time-format '" + pattern + "'";
    assertThat(build("x,n,c\n" + cell + ",5,a\n", options).warnings()).isEmpty();
    assertThat(times()).containsExactly(iso);
  }

  @ParameterizedTest
  @CsvSource({"yyyy-dd-MM, 2024-01-31", "dd/MM/yyyy, 30/02/2024", "dd/MM/yyyy, 1/31/2024"})
  void noSpellingOverrulesAPattern(String pattern, String cell) throws IOException {
    build("x,c\n" + cell + ",a\n", "--axes x --color c --time-format " + pattern)
        .fails(1, "line 2", "does not fit --time-format");
  }

  @ParameterizedTest
  @ValueSource(strings = {"epoch", "%Y-%m-%d", "YYYY-MM-dd", "yyyy-mm-dd", "yyyy-MM-dd hh:mm", ""})
  void aPatternThatSettlesNoTimeIsBadUsage(String pattern) throws IOException {
    build("x,c\n1,a\n", "--axes x --color c --time-format '" + pattern + "'")
        .fails(2, "--time-format");
  }

  @Test
  void aPatternThatFitsNoAxisGetsAWarning() throws IOException {
    assertThat(build("x,c\n1,a\n", "--axes x --color c --time-format yyyyMMdd").warnings())
        .singleElement()
        .asString()
        .contains("--time-format fits no axis");
  }

  @Test
  void theEndOfTimeCostsTheDigitsThatCannotSpanIt() throws IOException {
    assertThat(buildAxis("1969-01-01 00:00:00.1234567", "9999-12-31 23:59:59.9999999").warnings())
        .singleElement()
        .asString()
        .contains("line 3", "microseconds", "digits were dropped");
    assertThat(times())
        .containsExactly("1969-01-01T00:00:00.123456Z", "9999-12-31T23:59:59.999999Z");
  }

  private List<String> times() {
    return gamut("rows ~/i.gamut --format csv").rows().stream()
        .map(row -> row.substring(0, row.indexOf(',')))
        .sorted()
        .toList();
  }
}
