package dev.gamut.tools.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimeParserTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2024-02-29                       | 2024-02-29T00:00:00Z
          2024/1/5 9:30                    | 2024-01-05T09:30:00Z
          2024-01-31 09:30:15,25 UTC       | 2024-01-31T09:30:15.25Z
          2024-01-31 09:30:15 -0330        | 2024-01-31T13:00:15Z
          2024-01-31 00:30:00+01           | 2024-01-30T23:30:00Z
          2024-01-31T00:00:00.1234567890Z  | 2024-01-31T00:00:00.123456789Z
          31.01.2024                       | 2024-01-31T00:00:00Z
          31-JAN-2024 12:05 AM             | 2024-01-31T00:05:00Z
          3 Sept 2024 12:05 pm             | 2024-09-03T12:05:00Z
          January 31, 2024, 1:05:06 PM     | 2024-01-31T13:05:06Z
          """)
  void readsCommonSpellings(String text, Instant expected) {
    assertThat(instant(text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "2023-02-29",
        "2024-13-01",
        "2024-01/31",
        "31/01/24",
        "1 2 2024",
        "31 Foo 2024",
        "2024-01-31T",
        "2024-01-31T24:01",
        "2024-01-31 13:00 PM",
        "2024-01-31 10:00 EST",
        "2024-01-31T10:00+25:00",
        "2024-01-31T00:00:00.1234567891"
      })
  void refusesTheRest(String text) {
    assertThat(TimeParser.parse(text, DateOrder.DMY)).isNull();
  }

  @Test
  void agreesWithTheJdkOnIsoTimes() {
    Random random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      Instant expected =
          Instant.ofEpochSecond(
              random.nextLong(-60_000_000_000L, 250_000_000_000L), random.nextInt(1_000_000_000));
      ZoneOffset offset = ZoneOffset.ofTotalSeconds(random.nextInt(-48, 56) * 900);
      assertThat(instant(expected.atOffset(offset).toString())).isEqualTo(expected);
    }
  }

  private static Instant instant(String text) {
    Moment moment = TimeParser.parse(text, DateOrder.DMY);
    return Instant.ofEpochSecond(moment.epochSecond(), moment.nano());
  }
}
