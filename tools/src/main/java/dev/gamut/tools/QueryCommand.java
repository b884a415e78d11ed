package dev.gamut.tools;

import dev.gamut.ColorIndex;
import dev.gamut.QueryCursor;
import dev.gamut.Structure;
import dev.gamut.UnsupportedQueryException;
import dev.gamut.internal.admin.IndexAdmin;
import dev.gamut.tools.QueryFile.Query;
import dev.gamut.tools.message.UsageException;
import dev.gamut.tools.output.Column;
import dev.gamut.tools.output.Console;
import dev.gamut.tools.output.Format;
import dev.gamut.tools.output.RowWriter;
import dev.gamut.tools.range.Condition;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the query commands share: the index, the ranges, the choice of structure and the output. */
abstract class QueryCommand implements Action {
  @Mixin IndexFile file = new IndexFile();
  @Mixin RangeOptions range = new RangeOptions();

  @Option(
      names = "--queries",
      paramLabel = "FILE",
      description = "One range a line, in these same flags. Adds the column 'query'.")
  @Nullable Path queries;

  @Option(names = "--format", paramLabel = "table|csv|json", description = "Default: table.")
  Format format = Format.TABLE;

  @Option(
      names = "--using",
      paramLabel = "STRUCTURE",
      description = "Answer from this structure: ${COMPLETION-CANDIDATES}.")
  @Nullable Structure using;

  @Option(names = "--explain", description = "Tell on standard error how each query ran.")
  boolean explain;

  /** The columns of one answer. */
  abstract List<Column> columns(ColorIndex index);

  /** Runs the query on a cursor whose range is set, and hands over the rows. */
  abstract void answer(ColorIndex index, QueryCursor cursor, Consumer<List<String>> rows);

  @Override
  public void run(Console console) {
    try (ColorIndex index = file.apply(ColorIndex::open);
        QueryCursor cursor = index.newCursor()) {
      List<Condition> shared = range.conditions(index);
      List<Query> batch =
          queries == null
              ? List.of(new Query(1, List.of()))
              : QueryFile.read(queries, console.in(), index);
      chooseStructure(cursor, console);
      checkAnswerable(cursor, shared, batch);
      RowWriter writer = format.open(console.out(), keyed(Column.number("query"), columns(index)));
      for (Query query : batch) {
        select(cursor, shared, query);
        String line = Long.toString(query.line());
        answer(index, cursor, cells -> writer.row(keyed(line, cells)));
        if (explain) {
          console.note((queries == null ? "" : "query " + line + ": ") + cursor.explain());
        }
      }
      writer.finish();
    } catch (UnsupportedQueryException e) {
      throw new UsageException("--using " + using + ": " + e.getMessage());
    }
  }

  private static void select(QueryCursor cursor, List<Condition> shared, Query query) {
    cursor.reset();
    shared.forEach(condition -> condition.applyTo(cursor));
    query.conditions().forEach(condition -> condition.applyTo(cursor));
  }

  /** Finds a range that the cursor or the forced structure refuses, before any rows are written. */
  private void checkAnswerable(QueryCursor cursor, List<Condition> shared, List<Query> batch) {
    shared.forEach(condition -> condition.applyTo(cursor));
    if (queries == null) {
      return;
    }
    for (Query query : batch) {
      try {
        select(cursor, shared, query);
        if (using != null) {
          cursor.isEmpty();
        }
      } catch (UsageException e) {
        throw QueryFile.error(queries, query.line(), String.valueOf(e.getMessage()));
      } catch (UnsupportedQueryException e) {
        throw QueryFile.error(queries, query.line(), "--using " + using + ": " + e.getMessage());
      }
    }
  }

  private void chooseStructure(QueryCursor cursor, Console console) {
    if (using != null) {
      cursor.using(using);
      if (file.apply(IndexAdmin::inspect).outdated().contains(using)) {
        console.warn(
            "%s: its %s has an outdated layout, so the tree answers; run 'gamut rebuild'"
                .formatted(file, using));
      }
    }
  }

  /** Under {@code --queries}, a row starts with the query that it answers. */
  private <T> List<T> keyed(T key, List<T> row) {
    if (queries == null) {
      return row;
    }
    List<T> keyed = new ArrayList<>(row.size() + 1);
    keyed.add(key);
    keyed.addAll(row);
    return keyed;
  }
}
