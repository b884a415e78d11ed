package dev.gamut.tools;

import dev.gamut.ColorIndex;
import dev.gamut.QueryCursor;
import dev.gamut.Structure;
import dev.gamut.internal.index.admin.IndexAdmin;
import dev.gamut.internal.index.admin.PointSample;
import dev.gamut.tools.bench.Trial;
import dev.gamut.tools.bench.Workload;
import dev.gamut.tools.message.DataException;
import dev.gamut.tools.message.UsageException;
import dev.gamut.tools.output.Column;
import dev.gamut.tools.output.Console;
import dev.gamut.tools.output.Format;
import dev.gamut.tools.output.RowWriter;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "bench",
    description = "Time queries on an index, by window size and structure.",
    footer = {
      "",
      "Only structures in the file are timed: to weigh one, build --with it first.",
      "",
      "Example:",
      "  gamut bench cities.gamut"
    })
final class BenchCommand implements Action {
  private static final List<Column> COLUMNS =
      List.of(
          Column.text("command"),
          Column.text("range"),
          Column.text("window"),
          Column.text("structure"),
          Column.number("runs"),
          Column.number("mean_colors"),
          Column.number("p50_us"),
          Column.number("p90_us"),
          Column.number("p99_us"));

  @Mixin IndexFile file = new IndexFile();

  @Option(
      names = "--seconds",
      paramLabel = "N",
      description = "The most time to query for, warm-up included (default: 5).")
  double seconds = 5;

  @Option(names = "--format", paramLabel = "table|csv|json", description = "Default: table.")
  Format format = Format.TABLE;

  @Override
  public void run(Console console) {
    if (!(seconds > 0 && Double.isFinite(seconds))) {
      throw new UsageException("--seconds " + seconds + ": expected a number above 0");
    }
    try (ColorIndex index = file.apply(ColorIndex::open);
        QueryCursor cursor = index.newCursor()) {
      if (index.pointCount() == 0) {
        throw new DataException(file + ": the index has no points to place windows on");
      }
      List<Trial> trials = plan(index, cursor, usableStructures(index, console));
      console.status("timing " + trials.size() + " cases...");
      try {
        Trial.runAll(trials, (long) (seconds * 1e9));
      } finally {
        console.status("");
      }
      RowWriter writer = format.open(console.out(), COLUMNS);
      trials.forEach(trial -> writer.row(row(trial)));
      writer.finish();
    }
  }

  /** The tree stands in for an outdated structure, and must not be timed under its name. */
  private Set<Structure> usableStructures(ColorIndex index, Console console) {
    Set<Structure> structures = EnumSet.copyOf(index.structures());
    for (Structure outdated : file.apply(IndexAdmin::inspect).outdated()) {
      structures.remove(outdated);
      console.warn(file.outdated(outdated, "it is not timed"));
    }
    return structures;
  }

  private List<Trial> plan(ColorIndex index, QueryCursor cursor, Set<Structure> structures) {
    PointSample sample = file.apply(path -> IndexAdmin.sample(path, Workload.SAMPLE_POINTS));
    List<Trial> trials = new ArrayList<>();
    for (Workload workload : Workload.suiting(index, sample)) {
      trials.add(new Trial(workload, null, cursor));
      structures.stream()
          .map(structure -> new Trial(workload, structure, cursor))
          .filter(Trial::isAnswerable)
          .forEach(trials::add);
    }
    return trials;
  }

  private static List<String> row(Trial trial) {
    Workload workload = trial.workload();
    return List.of(
        workload.counts() ? "count" : "colors",
        workload.kind(),
        workload.window().toString(),
        trial.structureName(),
        Integer.toString(trial.runs()),
        tenths(trial.meanColors()),
        tenths(trial.percentileMicros(50)),
        tenths(trial.percentileMicros(90)),
        tenths(trial.percentileMicros(99)));
  }

  private static String tenths(double value) {
    return String.format(Locale.ROOT, "%.1f", value);
  }
}
