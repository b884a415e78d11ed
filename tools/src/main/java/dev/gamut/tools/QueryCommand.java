package dev.gamut.tools;

import dev.gamut.ColorIndex;
import dev.gamut.QueryCursor;
import dev.gamut.Structure;
import dev.gamut.UnsupportedQueryException;
import dev.gamut.internal.index.admin.IndexAdmin;
import dev.gamut.tools.input.bytes.TextInput;
import dev.gamut.tools.message.UsageException;
import dev.gamut.tools.output.Column;
import dev.gamut.tools.output.Console;
import dev.gamut.tools.output.Format;
import dev.gamut.tools.output.RowWriter;
import java.nio.file.Path;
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

  @Option(
      names = "--regions",
      paramLabel = "FILE",
      description = "An answer for each feature of a GeoJSON file. Adds the column 'region'.")
  @Nullable Path regions;

  @Option(
      names = "--label",
      paramLabel = "PROPERTY",
      description = "The property that names a region. Default: its name, id or number.")
  @Nullable String label;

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

  /** Starts the result. */
  RowWriter open(Console console, List<Column> columns) {
    return format.open(console.out(), columns, raw);
  }

  @Override
  public void run(Console console) {
    checkRegionFlags();
    try (ColorIndex index = file.apply(ColorIndex::open);
        QueryCursor cursor = index.newCursor()) {
      chooseStructure(cursor, console);
      new QueryRun(this, console, cursor).writeAll();
    } catch (UnsupportedQueryException e) {
      throw refusal(e);
    }
  }

  private void checkRegionFlags() {
    if (label != null && regions == null) {
      throw new UsageException("--label needs --regions");
    }
    if (regions != null && regions.equals(queries) && TextInput.isStandardInput(regions)) {
      throw new UsageException("--regions and --queries cannot both read standard input");
    }
  }

  UsageException refusal(UnsupportedQueryException e) {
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
}
