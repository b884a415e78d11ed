package dev.gamut.tools;

import static java.util.stream.Collectors.joining;

import dev.gamut.ColorIndex;
import dev.gamut.Structure;
import dev.gamut.internal.index.admin.IndexAdmin;
import dev.gamut.internal.index.admin.IndexReport;
import dev.gamut.tools.input.SkippedRows;
import dev.gamut.tools.message.Messages;
import dev.gamut.tools.output.Column;
import dev.gamut.tools.output.Console;
import dev.gamut.tools.output.Format;
import dev.gamut.tools.output.RowWriter;
import java.io.PrintWriter;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "inspect",
    description = "Describe an index, and its size by section.",
    footer = {"", "Example:", "  gamut inspect cities.gamut"})
final class InspectCommand implements Action {
  private static final List<Column> COLUMNS =
      List.of(Column.text("section"), Column.bar("bytes"), Column.number("bits_per_point"));

  @Mixin IndexFile file = new IndexFile();

  @Option(
      names = "--format",
      paramLabel = "table|csv|json",
      description = "Default: table. The others give the sections alone.")
  Format format = Format.TABLE;

  @Override
  public void run(Console console) {
    IndexReport report = file.apply(IndexAdmin::inspect);
    RowWriter writer = format.open(console.out(), COLUMNS);
    if (format == Format.TABLE) {
      printSummary(report, console.out());
    }
    for (IndexReport.Part part : report.parts()) {
      writer.row(row(part.name(), part.bytes(), report.pointCount()));
    }
    if (format == Format.TABLE) {
      writer.row(row("total", report.fileBytes(), report.pointCount()));
    }
    writer.finish();
  }

  private void printSummary(IndexReport report, PrintWriter out) {
    try (ColorIndex index = file.apply(ColorIndex::openLazily)) {
      print(out, "format", report.formatVersion());
      print(out, "points", report.pointCount());
      String skipped = index.metadata().get(SkippedRows.METADATA_KEY);
      if (skipped != null) {
        print(out, "skipped", skipped);
      }
      print(out, "colors", index.colorCount());
      print(out, "axes", IndexFile.describe(index.axes()));
      print(out, "geo", index.isGeo() ? "yes: latitude, longitude" : "no");
      String scale = Messages.count(index.weightScale(), "decimal place");
      print(out, "weights", index.isWeighted() ? scale : "none");
      print(out, "structures", names(index.structures()));
      if (!report.outdated().isEmpty()) {
        print(out, "outdated", names(report.outdated()) + "; run 'gamut rebuild'");
      }
      if (!Collections.disjoint(index.structures(), List.of(Structure.GRID, Structure.CUBE))) {
        print(out, "grid bytes", "at most " + report.gridBytes() + " a point for its tables");
      }
      print(out, "segments", report.segmentCount());
      print(out, "seed", report.seed());
      out.append('\n');
    }
  }

  private static void print(PrintWriter out, String label, Object value) {
    out.append("%-12s".formatted(label)).append(Messages.printable(value.toString())).append('\n');
  }

  private static String names(Set<Structure> structures) {
    return structures.stream().sorted().map(Structure::toString).collect(joining(", "));
  }

  private static List<String> row(String name, long bytes, long pointCount) {
    String bitsPerPoint =
        pointCount == 0 ? "" : String.format(Locale.ROOT, "%.2f", 8.0 * bytes / pointCount);
    return List.of(name, Long.toString(bytes), bitsPerPoint);
  }
}
