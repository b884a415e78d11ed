package dev.gamut.tools;

import dev.gamut.ColorIndex;
import dev.gamut.QueryCursor;
import dev.gamut.Structure;
import dev.gamut.UnsupportedQueryException;
import dev.gamut.internal.index.admin.IndexAdmin;
import dev.gamut.tools.QueryFile.Query;
import dev.gamut.tools.input.bytes.TextInput;
import dev.gamut.tools.message.UsageException;
import dev.gamut.tools.output.Column;
import dev.gamut.tools.output.Console;
import dev.gamut.tools.output.Format;
import dev.gamut.tools.output.RowWriter;
import dev.gamut.tools.range.Condition;
import dev.gamut.tools.range.PolygonWarnings;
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
      description =
          "One range a line, in these same flags. Adds the column 'query'. With -, each line of standard input is answered as it comes.")
  @Nullable Path queries;

  @Option(names = "--format", paramLabel = "table|csv|json", description = "Default: table.")
  Format format = Format.TABLE;

  @Option(
      names = "--raw",
      description = "In CSV, put no apostrophe before names that a spreadsheet would run.")
  boolean raw;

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
      chooseStructure(cursor, console);
      // A fault in these is not the fault of any line.
      shared.forEach(condition -> condition.applyTo(cursor));
      new Answers(console, cursor, shared).writeAll();
    } catch (UnsupportedQueryException e) {
      throw refusal(e);
    }
  }

  /** One run of the command. */
  private final class Answers {
    private final Console console;
    private final QueryCursor cursor;
    private final List<Condition> shared;
    private final RowWriter writer;
    private final PolygonWarnings warnings;
    private boolean streamedAny;

    Answers(Console console, QueryCursor cursor, List<Condition> shared) {
      this.console = console;
      this.cursor = cursor;
      this.shared = shared;
      this.warnings = new PolygonWarnings(cursor.index().isGeo(), console::warn);
      List<Column> columns = keyed(Column.number("query"), columns(cursor.index()));
      writer = format.open(console.out(), columns, raw);
    }

    void writeAll() {
      if (queries == null) {
        write(new Query(1, List.of(), false));
      } else if (TextInput.isStandardInput(queries)) {
        QueryFile.forEach(queries, console.in(), cursor.index(), this::stream);
      } else {
        List<Query> batch = new ArrayList<>();
        QueryFile.forEach(queries, console.in(), cursor.index(), line -> batch.add(checked(line)));
        batch.forEach(this::write);
      }
      if (!streamedAny) {
        writer.finish();
      }
    }

    /** Finds a range that the cursor or the forced structure refuses, before any rows go out. */
    private Query checked(Query query) {
      select(query);
      try {
        if (using != null) {
          cursor.isEmpty();
        }
      } catch (UnsupportedQueryException e) {
        throw refusal(e);
      }
      return query;
    }

    private void write(Query query) {
      writeRows(query);
      explain(query);
    }

    private void stream(Query query) {
      writeRows(checked(query));
      writer.finish();
      console.out().flush();
      streamedAny = true;
      explain(query);
    }

    private void writeRows(Query query) {
      select(query).forEach(condition -> condition.warn(warnings));
      String line = Long.toString(query.line());
      answer(cursor.index(), cursor, cells -> writer.row(keyed(line, cells)));
    }

    private void explain(Query query) {
      if (explain) {
        console.note((queries == null ? "" : "query " + query.line() + ": ") + cursor.explain());
      }
    }

    /** Sets the cursor's range, and returns its parts. */
    private List<Condition> select(Query query) {
      List<Condition> conditions = new ArrayList<>(shared);
      conditions.addAll(query.conditions());
      if (range.shortEdges || query.shortEdges()) {
        conditions.replaceAll(Condition::withShortEdges);
      }
      cursor.reset();
      conditions.forEach(condition -> condition.applyTo(cursor));
      return conditions;
    }
  }

  private UsageException refusal(UnsupportedQueryException e) {
    return new UsageException("--using " + using + ": " + e.getMessage());
  }

  private void chooseStructure(QueryCursor cursor, Console console) {
    if (using != null) {
      cursor.using(using);
      if (file.apply(IndexAdmin::inspect).outdated().contains(using)) {
        console.warn(file.outdated(using, "the tree answers"));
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
