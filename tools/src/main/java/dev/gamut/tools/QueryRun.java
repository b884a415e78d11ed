package dev.gamut.tools;

import dev.gamut.ColorIndex;
import dev.gamut.QueryCursor;
import dev.gamut.UnsupportedQueryException;
import dev.gamut.internal.index.admin.IndexAdmin;
import dev.gamut.tools.QueryFile.Query;
import dev.gamut.tools.bucket.BucketWalk;
import dev.gamut.tools.bucket.Bucketing;
import dev.gamut.tools.input.bytes.TextInput;
import dev.gamut.tools.message.Messages;
import dev.gamut.tools.message.UsageException;
import dev.gamut.tools.output.Column;
import dev.gamut.tools.output.Console;
import dev.gamut.tools.output.RowWriter;
import dev.gamut.tools.range.Condition;
import dev.gamut.tools.range.NamedRegion;
import dev.gamut.tools.range.RangeWarnings;
import dev.gamut.tools.range.RegionFile;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One run of a query command: on one cursor, an answer for each query, region and bucket. */
final class QueryRun {
  private final QueryCommand command;
  private final Console console;
  private final QueryCursor cursor;
  private final ColorIndex index;
  private final ZoneId zone;
  private final List<Condition> shared;
  private final @Nullable Bucketing bucketing;
  private final @Nullable List<NamedRegion> regions;
  private final RangeWarnings warnings;
  private final RowWriter writer;

  /** The columns that start each row, and their cells in the answer at hand. */
  private final List<Column> keyColumns = new ArrayList<>();

  private final List<String> keys = new ArrayList<>();

  /** Held back, since a reader of a stream takes one to mean that the rows are out. */
  private final List<String> explanations = new ArrayList<>();

  private boolean streamedAny;

  QueryRun(QueryCommand command, Console console, QueryCursor cursor) {
    this.command = command;
    this.console = console;
    this.cursor = cursor;
    index = cursor.index();
    zone = command.range.zone(ZoneOffset.UTC);
    shared = command.range.conditions(index, zone);
    // A fault in these is not the fault of any line.
    select(shared);
    String by = command instanceof BucketedCommand bucketed ? bucketed.by : null;
    bucketing = by == null ? null : new Bucketing(by, index.axes(), this::extent, zone);
    regions = command.regions == null ? null : readRegions(command.regions);
    warnings = new RangeWarnings(index, console::warn);
    writer = command.open(console, columns());
  }

  void writeAll() {
    Path queries = command.queries;
    if (queries == null) {
      write(new Query(1, List.of(), false, false, zone));
    } else if (TextInput.isStandardInput(queries)) {
      QueryFile.forEach(queries, console.in(), index, zone, this::stream);
    } else {
      List<Query> batch = new ArrayList<>();
      QueryFile.forEach(queries, console.in(), index, zone, line -> batch.add(checked(line)));
      batch.forEach(this::write);
    }
    if (!streamedAny) {
      writer.finish();
    }
  }

  private List<Number> extent(int axis) {
    return command.file.apply(path -> IndexAdmin.extent(path, axis));
  }

  private List<NamedRegion> readRegions(Path file) {
    checkRoomForRegion(command.range.hasShape());
    List<NamedRegion> read = RegionFile.read(file, command.label, index.isGeo(), console);
    for (NamedRegion region : read) {
      select(
          List.of(command.range.shortEdges ? region.outline().withShortEdges() : region.outline()));
    }
    return read;
  }

  private void checkRoomForRegion(boolean hasShape) {
    if (hasShape && command.regions != null) {
      throw new UsageException(
          "a range takes only one shape, and under --regions each region is it");
    }
  }

  private List<Column> columns() {
    if (command.queries != null) {
      keyColumns.add(Column.number("query"));
    }
    if (regions != null) {
      keyColumns.add(Column.text("region"));
    }
    if (bucketing != null) {
      keyColumns.add(Column.of(bucketing.axis()));
    }
    List<Column> columns = new ArrayList<>(keyColumns);
    columns.addAll(command.columns(index));
    return Column.withDistinctNames(columns, console::warn);
  }

  /** Finds a range that the cursor or the forced structure refuses, before any rows go out. */
  private Query checked(Query query) {
    checkRoomForRegion(query.hasShape());
    select(range(query, null));
    for (NamedRegion region : regions == null ? List.<NamedRegion>of() : regions) {
      select(range(query, region));
    }
    BucketWalk buckets = buckets(query);
    if (command.using != null) {
      if (buckets != null && buckets.next()) {
        buckets.applyTo(cursor);
      }
      try {
        cursor.isEmpty();
      } catch (UnsupportedQueryException e) {
        throw command.refusal(e);
      }
    }
    return query;
  }

  private void write(Query query) {
    writeRows(query);
    explain();
  }

  private void stream(Query query) {
    writeRows(checked(query));
    writer.finish();
    console.out().flush();
    streamedAny = true;
    explain();
  }

  private void writeRows(Query query) {
    keys.clear();
    if (command.queries != null) {
      keys.add(Long.toString(query.line()));
    }
    BucketWalk buckets = buckets(query);
    if (regions == null) {
      writeRange(range(query, null), buckets);
      return;
    }
    for (NamedRegion region : regions) {
      keys.add(region.label());
      writeRange(range(query, region), buckets);
      keys.remove(keys.size() - 1);
    }
  }

  private void writeRange(List<Condition> range, @Nullable BucketWalk buckets) {
    select(range);
    for (Condition condition : range) {
      condition.warn(warnings);
    }
    if (buckets == null) {
      writeAnswer();
      return;
    }
    buckets.rewind();
    while (buckets.next()) {
      select(range);
      buckets.applyTo(cursor);
      keys.add(buckets.label());
      writeAnswer();
      keys.remove(keys.size() - 1);
    }
  }

  private void writeAnswer() {
    command.answer(index, cursor, this::writeRow);
    if (command.explain) {
      explanations.add(place() + cursor.explain());
    }
  }

  private void writeRow(List<String> cells) {
    if (keys.isEmpty()) {
      writer.row(cells);
      return;
    }
    List<String> row = new ArrayList<>(keys.size() + cells.size());
    row.addAll(keys);
    row.addAll(cells);
    writer.row(row);
  }

  private void explain() {
    if (command.explain && explanations.isEmpty()) {
      console.note(place() + "no region or bucket to answer for");
    }
    for (String line : explanations) {
      console.note(line);
    }
    explanations.clear();
  }

  /** Such as {@code query 3, region 'Chad', date 2001-01-01T00:00:00Z: }. */
  private String place() {
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < keys.size(); i++) {
      Column column = keyColumns.get(i);
      boolean isLabel = column.kind() == Column.Kind.TEXT;
      parts.add(column.name() + " " + (isLabel ? Messages.quote(keys.get(i)) : keys.get(i)));
    }
    return parts.isEmpty() ? "" : String.join(", ", parts) + ": ";
  }

  private @Nullable BucketWalk buckets(Query query) {
    return bucketing == null ? null : bucketing.of(range(query, null), query.zone());
  }

  private List<Condition> range(Query query, @Nullable NamedRegion region) {
    List<Condition> conditions = new ArrayList<>(shared);
    conditions.addAll(query.conditions());
    if (region != null) {
      conditions.add(region.outline());
    }
    if (command.range.shortEdges || query.shortEdges()) {
      conditions.replaceAll(Condition::withShortEdges);
    }
    return conditions;
  }

  private void select(List<Condition> range) {
    cursor.reset();
    for (Condition condition : range) {
      condition.applyTo(cursor);
    }
  }
}
