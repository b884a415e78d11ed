package dev.gamut.tools;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategies;
import dev.gamut.Axis;
import dev.gamut.ColorIndex;
import dev.gamut.IndexBuilder;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random tables, written in random dialects, give the index that the engine makes of them. */
class RoundTripTest extends CommandLineFixture {
  private static final List<String> PIECES =
      List.of(
          "a", "B", "é", "東", "😀", " ", ",", ";", "|", "\t", "\"", "'", "\n", "\r\n", "\\", "NA",
          "0");

  private record Row(long epochSecond, long n, String color, long cents) {}

  static LongStream seeds() {
    return LongStream.range(0, 100);
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void aTableSurvivesAnyDialect(long seed) throws IOException {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    List<Row> rows = randomRows(random);
    boolean hasHeader = random.nextInt(4) > 0;
    List<String> columns = new ArrayList<>(List.of("t", "n", "c", "w", "unused"));
    Collections.shuffle(columns, random);
    char delimiter = ",;\t|".charAt(random.nextInt(4));
    String text = write(rows, columns, hasHeader, delimiter, random);
    String options =
        hasHeader
            ? "--axes t,n --color c --weight w"
            : "--axes t=%s,n=%s --color %s --weight %s"
                .formatted(
                    "tncw"
                        .chars()
                        .mapToObj(c -> columns.indexOf(Character.toString(c)) + 1)
                        .toArray());
    // Between tabs, a quoted field that could be whole rows is not guessed at.
    options +=
        delimiter == '\t' && rows.stream().anyMatch(RoundTripTest::hasTab) ? " --quote double" : "";
    byte[] bytes =
        switch (random.nextInt(4)) {
          case 0 -> text.getBytes(UTF_16);
          case 1 -> (Character.toString(0xFEFF) + text).getBytes(UTF_16LE);
          default -> text.getBytes(UTF_8);
        };
    build(bytes, options).succeeds();
    assertThat(indexBytes()).as(text).isEqualTo(expectedIndex(rows));
    assertOwnOutputIsInput(random.nextBoolean() ? "csv --raw" : "json");
  }

  /** Whatever the colors hold, a result that is read back has the same ones. */
  private void assertOwnOutputIsInput(String format) throws IOException {
    List<String> colors = gamut("colors ~/i.gamut --format json").succeeds().out().lines().toList();
    String table = gamut("count ~/i.gamut --format " + format).succeeds().out();
    build(table, "--axes count --color color --weight weight").succeeds();
    assertThat(gamut("colors ~/i.gamut --format json").out().lines())
        .isNotEmpty()
        .isEqualTo(colors);
  }

  private static boolean hasTab(Row row) {
    return row.color().contains("\t");
  }

  private static List<Row> randomRows(Random random) {
    List<Row> rows = new ArrayList<>();
    for (int count = 3 + random.nextInt(30); rows.size() < count; ) {
      StringBuilder color = new StringBuilder();
      for (int i = random.nextInt(5); i > 0; i--) {
        color.append(PIECES.get(random.nextInt(PIECES.size())));
      }
      rows.add(
          new Row(
              random.nextInt(),
              random.nextLong() >> random.nextInt(64),
              color.toString(),
              random.nextInt()));
    }
    return rows;
  }

  private static String write(
      List<Row> rows, List<String> columns, boolean hasHeader, char delimiter, Random random)
      throws IOException {
    Locale locale = random.nextBoolean() ? Locale.US : Locale.GERMANY;
    String grouping = random.nextBoolean() ? "," : "";
    ZoneOffset zone = ZoneOffset.ofHours(random.nextInt(25) - 12);
    CsvWriter.CsvWriterBuilder dialect =
        CsvWriter.builder()
            .fieldSeparator(delimiter)
            .lineDelimiter(
                List.of(LineDelimiter.LF, LineDelimiter.CRLF, LineDelimiter.CR)
                    .get(random.nextInt(3)));
    if (random.nextBoolean()) {
      dialect.quoteStrategy(QuoteStrategies.ALWAYS);
    }
    StringWriter text = new StringWriter();
    try (CsvWriter csv = dialect.build(text)) {
      if (hasHeader) {
        csv.writeRecord(columns);
      }
      for (Row row : rows) {
        List<String> cells = new ArrayList<>();
        for (String column : columns) {
          cells.add(
              switch (column) {
                case "t" -> Instant.ofEpochSecond(row.epochSecond()).atOffset(zone).toString();
                case "n" -> String.format(locale, "%" + grouping + "d", row.n());
                case "w" ->
                    String.format(
                        locale, "%" + grouping + ".2f", BigDecimal.valueOf(row.cents(), 2));
                default -> row.color();
              });
        }
        csv.writeRecord(cells);
      }
    }
    return text.toString();
  }

  private byte[] expectedIndex(List<Row> rows) throws IOException {
    Path file = folder.resolve("expected.gamut");
    try (IndexBuilder builder =
        ColorIndex.builder(Axis.ofTimestamp("t", TimeUnit.SECONDS), Axis.ofLong("n"))) {
      builder.weightScale(2);
      try (ColorIndex built = ColorIndex.openLazily(folder.resolve("i.gamut"))) {
        built.metadata().forEach(builder::metadata);
      }
      for (Row row : rows) {
        builder.set(0, row.epochSecond());
        builder.set(1, row.n());
        builder.add(row.color(), row.cents());
      }
      builder.writeTo(file);
    }
    return Files.readAllBytes(file);
  }
}
