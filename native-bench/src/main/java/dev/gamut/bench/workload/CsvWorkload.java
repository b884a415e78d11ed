package dev.gamut.bench.workload;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.gamut.bench.data.DataColumn;
import dev.gamut.bench.data.Dataset;
import dev.gamut.bench.data.Unit;
import dev.gamut.bench.harness.BenchException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;

/**
 * Real data, read from {@code <name>.csv.gz} in the data folder. A request for d axes takes the
 * first d of {@code axisColumns}.
 */
record CsvWorkload(String name, String colorColumn, List<AxisColumn> axisColumns)
    implements BenchWorkload {
  record AxisColumn(String name, Unit unit) {}

  /** Places from GeoNames (geonames.org, CC BY 4.0), colored by first-level division. */
  static final BenchWorkload CITIES =
      new CsvWorkload(
          "cities",
          "region",
          List.of(
              new AxisColumn("lat", Unit.DEGREES_E5),
              new AxisColumn("lon", Unit.DEGREES_E5),
              new AxisColumn("elevation", Unit.INTEGER)));

  /** US flights of 2001 (Bureau of Transportation Statistics), colored by origin. */
  static final BenchWorkload FLIGHTS =
      new CsvWorkload(
          "flights",
          "origin",
          List.of(
              new AxisColumn("date", Unit.EPOCH_SECONDS),
              new AxisColumn("distance", Unit.INTEGER),
              new AxisColumn("delay", Unit.INTEGER)));

  @Override
  public boolean needsDataFolder() {
    return true;
  }

  @Override
  public Dataset load(Request request) {
    if (request.axes() > axisColumns.size()) {
      throw new BenchException(
          "%s has %d axes, but %d were asked for"
              .formatted(name, axisColumns.size(), request.axes()));
    }
    Path file = Objects.requireNonNull(request.dataFolder()).resolve(name + ".csv.gz");
    try (InputStream compressed = Files.newInputStream(file);
        CsvReader<CsvRecord> csv =
            CsvReader.builder().ofCsvRecord(new GZIPInputStream(compressed, 1 << 16))) {
      return read(file, csv.iterator(), axisColumns.subList(0, request.axes()));
    } catch (NoSuchFileException e) {
      throw new BenchException(file + ": no such file", e);
    } catch (IOException | UncheckedIOException | CsvParseException e) {
      throw new BenchException(file + ": " + e.getMessage(), e);
    }
  }

  private Dataset read(Path file, Iterator<CsvRecord> records, List<AxisColumn> axes) {
    List<String> header = records.hasNext() ? records.next().getFields() : List.of();
    int colorField = fieldOf(file, header, colorColumn);
    int[] axisFields = axes.stream().mapToInt(a -> fieldOf(file, header, a.name())).toArray();
    if (!records.hasNext()) {
      throw new BenchException(file + ": expected rows after the header, found none");
    }

    List<IntStream.Builder> values = axes.stream().map(axis -> IntStream.builder()).toList();
    IntStream.Builder colors = IntStream.builder();
    Map<String, Integer> nameIndexes = new LinkedHashMap<>();
    while (records.hasNext()) {
      CsvRecord record = records.next();
      for (int axis = 0; axis < axisFields.length; axis++) {
        values.get(axis).add(parse(file, record, axisFields[axis], axes.get(axis)));
      }
      colors.add(nameIndexes.computeIfAbsent(record.getField(colorField), c -> nameIndexes.size()));
    }

    List<DataColumn> columns = new ArrayList<>();
    for (int axis = 0; axis < axes.size(); axis++) {
      AxisColumn column = axes.get(axis);
      columns.add(new DataColumn(column.name(), column.unit(), values.get(axis).build().toArray()));
    }
    return Dataset.of(columns, colors.build().toArray(), List.copyOf(nameIndexes.keySet()));
  }

  private static int fieldOf(Path file, List<String> header, String column) {
    int field = header.indexOf(column);
    if (field < 0) {
      throw new BenchException(file + ": expected a column " + column + ", found " + header);
    }
    return field;
  }

  private static int parse(Path file, CsvRecord record, int field, AxisColumn column) {
    String text = record.getField(field);
    try {
      return switch (column.unit()) {
        case INTEGER, GEO_STEPS -> Integer.parseInt(text);
        case DEGREES_E5 -> new BigDecimal(text).movePointRight(5).intValueExact();
        case EPOCH_SECONDS ->
            Math.toIntExact(
                LocalDateTime.parse(text.replace(' ', 'T')).toEpochSecond(ZoneOffset.UTC));
      };
    } catch (NumberFormatException | ArithmeticException | DateTimeException e) {
      throw new BenchException(
          "%s, line %d, column %s: expected %s, exact in 32 bits, found '%s'"
              .formatted(file, record.getStartingLineNumber(), column.name(), column.unit(), text),
          e);
    }
  }
}
