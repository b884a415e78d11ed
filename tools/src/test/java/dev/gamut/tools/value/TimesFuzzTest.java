package dev.gamut.tools.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The JDK writes the times, and reads those that are damaged. */
class TimesFuzzTest {
  private static final List<DateTimeFormatter> SPELLINGS =
      Stream.of(
              "uuuu-MM-dd'T'HH:mm:ssXXXXX",
              "uuuu/M/d H:mm:ss xx",
              "dd.MM.uuuu, h:mm:ss a xxx",
              "EEE, d MMM uuuu HH:mm:ss xx",
              "d-MMMM-uuuu HH:mm:ssxxx':00'",
              "MMM d, uuuu '@' HH:mm:ss.SSS XXX",
              "EEEE MMM dd uuuu HH:mm:ss 'GMT'xx '(Some Time)'",
              "dd/MMM/uuuu:HH:mm:ss xx",
              "uuuuMMdd'T'HHmmssXX",
              "uuuu MMM d HH:mm:ss,SSSSSSSSS xx",
              "EEE MMM ppd HH:mm:ss xx uuuu")
          .map(pattern -> DateTimeFormatter.ofPattern(pattern, Locale.US))
          .toList();

  private final Random random = new Random(18);

  @Test
  void readsWhatTheJdkWrites() {
    for (int i = 0; i < 10_000; i++) {
      OffsetDateTime time = anyTime();
      String text = SPELLINGS.get(i % SPELLINGS.size()).format(time);
      Moment moment = TimeParser.parse(text, DateOrder.DMY);
      assertThat(moment).as(text).isNotNull();
      assertThat(instant(moment)).as(text).isEqualTo(time.toInstant());
    }
  }

  @Test
  void anEpochIsTheSameInEveryUnit() {
    for (int i = 0; i < 2000; i++) {
      long millis = random.nextLong(-9_000_000_000_000L, 9_000_000_000_000L);
      assertThat(
              List.of(
                  EpochUnit.S.parse(millis + "e-3"),
                  EpochUnit.MS.parse(Long.toString(millis)),
                  EpochUnit.US.parse(millis + "000"),
                  EpochUnit.NS.parse(millis + "000000")))
          .containsOnly(Instant.ofEpochMilli(millis));
    }
  }

  @Test
  void damagedTextIsATimeOrNone() {
    TimeFormat pattern = TimeFormat.named("uuuu-MM-dd'T'HH:mm:ssXXXXX");
    int readCount = 0;
    for (int i = 0; i < 20_000; i++) {
      String whole = SPELLINGS.get(i % SPELLINGS.size()).format(anyTime());
      String text = Mutations.of(i % 5 == 0 ? "2019-06-25/2019-06-27" : whole, random);
      Moment dayFirst = TimeParser.parse(text, DateOrder.DMY);
      if (dayFirst != null) {
        readCount++;
        assertThat(dayFirst.nano()).as(text).isBetween(0, 999_999_999);
        if (!dayFirst.ordered()) {
          assertThat(TimeParser.parse(text, DateOrder.MDY)).as(text).isEqualTo(dayFirst);
        }
      }
      if (!pattern.hasShape(text)) {
        assertThat(pattern.parse(text)).as(text).isNull();
      }
      String number = Mutations.of("1484820000.25", random);
      if (EpochUnit.S.parse(number) != null) {
        assertThat(EpochUnit.S.hasShape(number)).as(number).isTrue();
      }
    }
    assertThat(readCount).isBetween(1000, 10_000);
  }

  @Test
  void damagedIsoTimesAreJudgedAsByTheJdk() {
    int validCount = 0;
    int invalidCount = 0;
    for (int i = 0; i < 10_000; i++) {
      char[] chars = SPELLINGS.get(0).format(anyTime()).toCharArray();
      int at = random.nextInt("2024-01-31T09:30:00".length());
      chars[at] = Character.isDigit(chars[at]) ? (char) ('0' + random.nextInt(10)) : chars[at];
      String text = new String(chars);
      Moment moment = TimeParser.parse(text, DateOrder.DMY);
      try {
        Instant expected = OffsetDateTime.parse(text).toInstant();
        assertThat(moment).as(text).isNotNull();
        assertThat(instant(moment)).as(text).isEqualTo(expected);
        validCount++;
      } catch (DateTimeParseException invalid) {
        if (!text.contains("T24:00:00") && !text.contains(":60")) {
          assertThat(moment).as(text).isNull();
          invalidCount++;
        }
      }
    }
    assertThat(List.of(validCount, invalidCount)).allMatch(count -> count > 1000);
  }

  private OffsetDateTime anyTime() {
    return Instant.ofEpochSecond(random.nextLong(-60_000_000_000L, 250_000_000_000L))
        .atOffset(ZoneOffset.ofTotalSeconds(random.nextInt(-48, 56) * 900));
  }

  private static Instant instant(Moment moment) {
    return Instant.ofEpochSecond(moment.epochSecond(), moment.nano());
  }
}
