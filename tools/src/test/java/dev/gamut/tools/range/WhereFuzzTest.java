package dev.gamut.tools.range;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gamut.Axis;
import dev.gamut.ColorIndex;
import dev.gamut.IndexBuilder;
import dev.gamut.QueryCursor;
import dev.gamut.tools.message.UsageException;
import dev.gamut.tools.value.Mutations;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Random ranges against a scan of the rows. */
class WhereFuzzTest {
  private static final List<ZoneId> ZONES =
      List.of(ZoneId.of("UTC"), ZoneId.of("America/Sao_Paulo"), ZoneId.of("Asia/Kathmandu"));

  private record Row(long n, BigDecimal d, Instant t) {}

  private record Case(String text, ZoneId zone, Predicate<Row> holds) {}

  private final Random random = new Random(18);
  private final List<Row> rows = new ArrayList<>();
  private ColorIndex index;

  @BeforeEach
  void build(@TempDir Path folder) throws IOException {
    try (IndexBuilder builder =
        ColorIndex.builder(
            Axis.ofLong("n"), Axis.ofDouble("d"), Axis.ofTimestamp("t", TimeUnit.MILLISECONDS))) {
      for (int i = 0; i < 300; i++) {
        Row row = new Row(random.nextInt(-50, 50), anyDecimal(), anyTime());
        rows.add(row);
        builder.set(0, row.n()).set(1, row.d().doubleValue()).set(2, row.t().toEpochMilli());
        builder.add("a");
      }
      builder.writeTo(folder.resolve("i.gamut"));
    }
    index = ColorIndex.open(folder.resolve("i.gamut"));
  }

  @AfterEach
  void close() {
    index.close();
  }

  @Test
  void aRangeTakesInWhatAScanDoes() {
    QueryCursor cursor = index.newCursor();
    for (int i = 0; i < 2000; i++) {
      Case range = anyCase();
      assertThat(total(cursor, range.text(), range.zone()))
          .as("%s in %s", range.text(), range.zone())
          .isEqualTo(rows.stream().filter(range.holds()).count());
    }
  }

  @Test
  void damagedTextIsARangeOrBadUsage() {
    QueryCursor cursor = index.newCursor();
    int refusedCount = 0;
    for (int i = 0; i < 5000; i++) {
      Case range = anyCase();
      String text = Mutations.of(range.text(), random);
      try {
        assertThat(total(cursor, text, range.zone())).as(text).isBetween(0L, (long) rows.size());
      } catch (UsageException refusal) {
        refusedCount++;
      }
    }
    assertThat(refusedCount).isBetween(1000, 4800);
  }

  private long total(QueryCursor cursor, String text, ZoneId zone) {
    cursor.reset();
    Where.parse(text, index, zone).applyTo(cursor);
    return cursor.total();
  }

  private Case anyCase() {
    ZoneId zone = ZONES.get(random.nextInt(ZONES.size()));
    if (random.nextBoolean()) {
      return timeCase(zone);
    }
    BigDecimal lo = anyDecimal();
    BigDecimal hi = lo.add(anyDecimal().abs());
    boolean onLongs = random.nextBoolean();
    return new Case(
        (onLongs ? "n=" : "d=") + lo + ".." + hi.unscaledValue() + "e" + -hi.scale(),
        zone,
        row -> {
          BigDecimal value = onLongs ? BigDecimal.valueOf(row.n()) : row.d();
          return value.compareTo(lo) >= 0 && value.compareTo(hi) <= 0;
        });
  }

  /** A time is within a year, month or day if the zone's calendar starts with the same text. */
  private Case timeCase(ZoneId zone) {
    Instant from = anyTime();
    Instant to = from.plusSeconds(random.nextLong(1L << random.nextInt(1, 26)));
    if (random.nextInt(4) == 0) {
      ZonedDateTime lo = from.atZone(ZONES.get(2));
      return new Case(
          "t=" + DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(lo) + ".." + to,
          zone,
          row -> !row.t().isBefore(from) && !row.t().isAfter(to));
    }
    String lo = date(from, zone).substring(0, 4 + 3 * random.nextInt(3));
    String hi = date(to, zone).substring(0, 4 + 3 * random.nextInt(3));
    return new Case(
        "t=" + lo + ".." + hi,
        zone,
        row -> {
          String date = date(row.t(), zone);
          return date.compareTo(lo) >= 0 && (date.compareTo(hi) < 0 || date.startsWith(hi));
        });
  }

  private static String date(Instant time, ZoneId zone) {
    return time.atZone(zone).toLocalDate().toString();
  }

  private BigDecimal anyDecimal() {
    return BigDecimal.valueOf(random.nextInt(-500, 500), 1);
  }

  /** Near the turn of a month, in one zone or another. */
  private Instant anyTime() {
    return ZonedDateTime.of(2016, 1, 1, 0, 0, 0, 0, ZONES.get(random.nextInt(ZONES.size())))
        .plusMonths(random.nextInt(30))
        .toInstant()
        .plusMillis(random.nextInt(-1, 2));
  }
}
