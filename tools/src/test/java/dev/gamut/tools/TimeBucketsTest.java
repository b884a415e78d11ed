package dev.gamut.tools;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gamut.Axis;
import dev.gamut.ColorIndex;
import dev.gamut.IndexBuilder;
import java.io.IOException;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** {@code --by} on times, and {@code --zone}. */
class TimeBucketsTest extends CommandLineFixture {
  private static final Map<String, UnaryOperator<LocalDate>> FIRST_DAYS =
      Map.of(
          "1d", day -> day,
          "1w", day -> day.with(DayOfWeek.MONDAY),
          "1mo", day -> day.withDayOfMonth(1),
          "3mo", day -> day.with(day.getMonth().firstMonthOfQuarter()).withDayOfMonth(1),
          "1y", day -> day.withDayOfYear(1));

  /** Clocks skip midnight in São Paulo and repeat it in Havana, and Apia skipped a day. */
  @ParameterizedTest
  @CsvSource({
    "UTC, 1969-06-01",
    "America/New_York, 2001-01-01",
    "America/Sao_Paulo, 2017-06-01",
    "America/Havana, 2020-06-01",
    "Asia/Kathmandu, 1985-06-01",
    "Pacific/Apia, 2011-06-01",
    "-03:30, 1899-06-01"
  })
  void calendarBucketsAreThoseOfAScan(ZoneId zone, LocalDate start) throws IOException {
    Random random = new Random(start.toEpochDay());
    long first = start.atStartOfDay(zone).toEpochSecond();
    long[] seconds = random.longs(9000, 0, 400 * 48).map(n -> first + n * 1800).toArray();
    buildTimes(TimeUnit.SECONDS, seconds);
    FIRST_DAYS.forEach(
        (step, firstDay) -> {
          Map<Instant, Integer> scan = new TreeMap<>();
          for (long second : seconds) {
            LocalDate day = LocalDate.ofInstant(Instant.ofEpochSecond(second), zone);
            scan.merge(firstDay.apply(day).atStartOfDay(zone).toInstant(), 1, Integer::sum);
          }
          assertThat(buckets("--by t=" + step + " --zone " + zone))
              .as(step)
              .containsExactlyElementsOf(scan.entrySet());
        });
  }

  @ParameterizedTest
  @CsvSource({
    "America/New_York, 2001-04-01T07:00:00Z",
    "America/New_York, 2001-10-28T06:00:00Z",
    "Europe/Zurich, 2020-10-25T01:00:00Z",
    "Australia/Lord_Howe, 2020-04-04T15:00:00Z",
    "Australia/Lord_Howe, 2020-10-03T15:30:00Z",
    "Asia/Kolkata, 1969-12-31T23:00:00Z"
  })
  void clockBucketsAreThoseOfWatchingTheClock(ZoneId zone, Instant change) throws IOException {
    long middle = change.getEpochSecond() / 60;
    for (int lead : new int[] {700, 1, 0, -10}) {
      long[] minutes = LongStream.range(middle - lead, middle + 700).toArray();
      buildTimes(TimeUnit.MINUTES, minutes);
      for (int step : new int[] {15, 45, 60, 120, 360}) {
        Map<Instant, Integer> scan = new TreeMap<>();
        for (long minute : minutes) {
          scan.merge(lastEdge(minute, step, zone), 1, Integer::sum);
        }
        assertThat(buckets("--by t=" + step + "m --zone " + zone))
            .as("%s minutes", step)
            .containsExactlyElementsOf(scan.entrySet());
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void everyUnitHasItsEdgesInTheSamePlace(TimeUnit unit) throws IOException {
    long day = unit.convert(1, TimeUnit.DAYS);
    buildTimes(unit, -1, 0, 2 * day, 3 * day - 1);
    assertThat(gamut("total ~/i.gamut --by t=1d --format csv").rows())
        .containsExactly(
            "1969-12-31T00:00:00Z,1",
            "1970-01-01T00:00:00Z,1",
            "1970-01-02T00:00:00Z,0",
            "1970-01-03T00:00:00Z,2");
  }

  @Test
  void theEndsOfTimeAreAnsweredOrRefused() throws IOException {
    buildTimes(TimeUnit.NANOSECONDS, Long.MIN_VALUE, Long.MAX_VALUE);
    assertThat(counts("--by t=100y"))
        .containsExactly("1600-01-01T00:00:00Z,a,1", "2200-01-01T00:00:00Z,a,1");
    gamut("total ~/i.gamut --by t=1s").fails(2, "more than 1,000,000 buckets");
    buildTimes(TimeUnit.SECONDS, Long.MAX_VALUE);
    gamut("total ~/i.gamut --by t=1y").fails(2, "--by t=1y", "--where");
  }

  @Test
  void theZoneIsForBoundsWithoutAnOffset() throws IOException {
    buildAxis("2001-10-28T03:59:59Z", "2001-10-28T04:00:00Z", "2001-10-29T04:59:59Z").succeeds();
    String zone = "--zone america/new_york ";
    assertThat(colors(zone + "--where x=2001-10-28")).isEqualTo("bc");
    assertThat(colors(zone + "--where x=..2001-10-27T23:59:59")).isEqualTo("a");
    assertThat(colors(zone + "--where x=2001-10-28T04:00Z")).isEqualTo("b");
    write("q", "--where x=2001-10-28\n--where x=2001-10-28 --zone UTC\n");
    assertThat(gamut("total ~/i.gamut --by x=1d --queries ~/q --format json " + zone).out().lines())
        .containsExactly(
            "{\"query\":1,\"x\":\"2001-10-28T00:00:00-04:00\",\"count\":2}",
            "{\"query\":2,\"x\":\"2001-10-28T00:00:00Z\",\"count\":2}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--by x=10 | the axis holds times",
        "--by x=0d | the axis holds times",
        "--by x=1M | 1mo",
        "--by x=999999999999y | at most 1,000,000 years",
        "--zone Europe/Zurch | did you mean 'Europe/Zurich'?"
      })
  void badStepsAndZonesAreRefused(String options, String cause) throws IOException {
    buildAxis("2001-01-01").succeeds();
    gamut("total ~/i.gamut " + options).fails(2, cause);
  }

  /** Goes back minute by minute until the clock shows a multiple or has just jumped over one. */
  private static Instant lastEdge(long minute, int step, ZoneId zone) {
    for (long at = minute; ; at--) {
      long shown = clockMinutes(at, zone);
      if (shown % step == 0
          || Math.floorDiv(shown, step) > Math.floorDiv(clockMinutes(at - 1, zone), step)) {
        return Instant.ofEpochSecond(at * 60);
      }
    }
  }

  private static long clockMinutes(long minute, ZoneId zone) {
    LocalDateTime shown = LocalDateTime.ofInstant(Instant.ofEpochSecond(minute * 60), zone);
    return Duration.between(LocalDate.EPOCH.atStartOfDay(), shown).toMinutes();
  }

  private List<Map.Entry<Instant, Integer>> buckets(String options) {
    List<Map.Entry<Instant, Integer>> buckets = new ArrayList<>();
    for (String row : gamut("total ~/i.gamut --format csv " + options).rows()) {
      String[] cells = row.split(",", -1);
      buckets.add(Map.entry(OffsetDateTime.parse(cells[0]).toInstant(), Integer.valueOf(cells[1])));
    }
    return buckets;
  }

  private void buildTimes(TimeUnit unit, long... ticks) throws IOException {
    try (IndexBuilder builder = ColorIndex.builder(Axis.ofTimestamp("t", unit))) {
      for (long tick : ticks) {
        builder.set(0, tick).add("a");
      }
      builder.writeTo(folder.resolve("i.gamut"));
    }
  }
}
