package dev.gamut.bench;

import static dev.gamut.bench.compare.PairedComparison.OTHER;

import dev.gamut.bench.compare.CellFilter;
import dev.gamut.bench.compare.Comparison;
import dev.gamut.bench.compare.PairedComparison;
import dev.gamut.bench.compare.Setup;
import dev.gamut.bench.engine.EngineSpec;
import dev.gamut.bench.measure.Cell;
import dev.gamut.bench.measure.WorkloadResult;
import dev.gamut.bench.query.Geometry;
import dev.gamut.bench.query.QueryKind;
import dev.gamut.bench.report.CostTable;
import dev.gamut.bench.report.Machine;
import dev.gamut.bench.report.PairedTable;
import dev.gamut.bench.report.Report;
import dev.gamut.bench.workload.BenchWorkload;
import dev.gamut.bench.workload.Geo;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The default mode. */
@Command(
    name = "native-bench/run",
    description = "Checks that Gamut and its peers agree, times them, and prints Markdown tables.",
    footer = "  jmh     Runs the microbenchmarks; the rest of the line goes to JMH.",
    sortOptions = false,
    subcommands = {
      BuildsCommand.class,
      CountriesCommand.class,
      GrowthCommand.class,
      HullsCommand.class,
      PublishCommand.class,
      ReloadCommand.class,
      ScaleCommand.class,
      StressCommand.class,
      TotalsCommand.class
    })
final class CompareCommand extends Mode {
  private static final List<String> DEFAULT_ENGINES = List.of("gamut", "kd", "lucene", "duckdb");

  @Option(
      names = "--cells",
      split = ",",
      paramLabel = "CELL",
      description =
          "Workloads, windows or both, as in mixed/wide,longtail,thin (default: all boxes)."
              + " geo stands for the distance and polygon cells, on 2 axes or 3.")
  List<String> cells = new ArrayList<>();

  @Option(
      names = "--engines",
      split = ",",
      paramLabel = "ENGINE",
      description =
          "Default: those of gamut,kd,lucene,duckdb that answer the cells. lucene-query is Lucene's"
              + " stock geo queries. gamut+S adds a structure, gamut+no-S drops one,"
              + " gamut+grid-bytes=N sizes the grid, and gamut:S forces a structure.")
  @Nullable List<EngineSpec> engines;

  @Option(
      names = "--query",
      paramLabel = "KIND",
      split = ",",
      defaultValue = "histogram",
      description =
          "histogram (the default), colors, distinct, or top for the first 10."
              + " --against takes several.")
  List<QueryKind> kinds = List.of();

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description =
          "Timed seconds a cell (default: 1). Gamut also finishes the rotation, as kd does on"
              + " boxes; the others get three times as long instead.")
  double seconds = 1;

  @Option(
      names = "--rotation",
      paramLabel = "N",
      description = "Different queries a cell (default and least: ${DEFAULT-VALUE}).")
  int rotation = Setup.LEAST_ROTATION;

  @Option(
      names = "--against",
      paramLabel = "JAR",
      description = "Times this build against another's gamut.jar, instead of the peers.")
  @Nullable File otherJar;

  @Option(
      names = "--rounds",
      paramLabel = "N",
      description =
          "With --against, turns of 0.1 s for each build in a cell (default: 10)."
              + " --seconds then only scales the check and the warm-up.")
  int rounds = 10;

  @Option(
      names = "--keep",
      paramLabel = "DIR",
      description = "With --against, keeps that jar's index files here and uses them again.")
  @Nullable File keepFolder;

  @Override
  String run() throws IOException {
    require(
        rotation >= Setup.LEAST_ROTATION,
        "--rotation must be at least " + Setup.LEAST_ROTATION + ", found " + rotation);
    require(!kinds.isEmpty(), "--query names no kind");
    CellFilter filter = cellFilter();
    List<BenchWorkload> chosen =
        BenchWorkload.all().stream()
            .filter(workload -> !filter.windowsOf(workload).isEmpty())
            .toList();
    List<EngineSpec> specs =
        engines == null ? defaultEngines(chosen) : engines.stream().distinct().toList();
    requireFit(chosen, specs);
    Setup setup = setup(axes, rotation, seconds);
    return otherJar == null
        ? againstPeers(setup, runnable(chosen), filter, specs)
        : againstJar(otherJar, setup, runnable(chosen), filter, specs);
  }

  private String againstPeers(
      Setup setup, List<BenchWorkload> workloads, CellFilter filter, List<EngineSpec> specs)
      throws IOException {
    require(
        kinds.size() == 1 && keepFolder == null && !isGiven("--rounds"),
        "--rounds, --keep and several kinds of --query need --against");
    QueryKind kind = kinds.get(0);
    List<WorkloadResult> results =
        runEach(
            workloads,
            name -> new Comparison(setup, name, filter, specs, kind, true),
            WorkloadResult.class);
    return Report.of(specs, describe(kind, workloads), axes, results);
  }

  private String againstJar(
      File jar,
      Setup setup,
      List<BenchWorkload> workloads,
      CellFilter filter,
      List<EngineSpec> specs)
      throws IOException {
    EngineSpec ours = specs.get(0);
    require(jar.isFile(), "--against: " + jar + " is not a file");
    require(
        specs.size() == 1 && ours.family() == EngineSpec.Family.GAMUT,
        "--against takes one Gamut as --engines, found " + specs);
    requirePositive("--rounds", rounds);
    List<WorkloadResult[]> results =
        runEach(
            workloads,
            name -> new PairedComparison(setup, name, filter, ours, kinds, jar, keepFolder, rounds),
            WorkloadResult[].class);

    StringBuilder report = new StringBuilder(Machine.describe());
    report.append(
        "- Other: %s; microseconds and ratios are medians of %d rounds\n".formatted(jar, rounds));
    for (int kind = 0; kind < kinds.size(); kind++) {
      Map<String, List<Cell>> suites = new LinkedHashMap<>();
      for (int i = 0; i < workloads.size(); i++) {
        suites
            .computeIfAbsent(
                describe(kinds.get(kind), List.of(workloads.get(i))), suite -> new ArrayList<>())
            .addAll(results.get(i)[kind].cells());
      }
      suites.forEach(
          (suite, cells) -> report.append("\n" + suite + ":\n\n" + pairedSuite(ours, cells)));
    }
    return report
        + "\n"
        + CostTable.of(List.of(ours, OTHER), results.stream().map(byKind -> byKind[0]).toList());
  }

  private String pairedSuite(EngineSpec ours, List<Cell> rounds) {
    String table = PairedTable.of(ours.toString(), OTHER, rounds, axes);
    List<String> generated = Geo.generated().stream().map(BenchWorkload::name).toList();
    List<Cell> shapes =
        rounds.stream().filter(cell -> generated.contains(cell.workload())).toList();
    return shapes.isEmpty()
        ? table
        : table + PairedTable.summary(ours.toString(), OTHER, shapes, "shapes on generated points");
  }

  private List<EngineSpec> defaultEngines(List<BenchWorkload> workloads) {
    List<Geometry> geometries =
        workloads.stream().map(workload -> workload.geometry(axes)).toList();
    return (otherJar == null ? DEFAULT_ENGINES : List.of("gamut"))
        .stream()
            .map(EngineSpec::parse)
            .filter(spec -> geometries.stream().allMatch(spec.family()::answers))
            .toList();
  }

  private String describe(QueryKind kind, List<BenchWorkload> workloads) {
    String ranges =
        workloads.stream()
            .map(
                workload ->
                    "%s on %d axes"
                        .formatted(
                            workload.geometry(axes) == Geometry.BOXES ? "boxes" : "shapes",
                            workload.axes(axes)))
            .distinct()
            .collect(Collectors.joining(" and "));
    return "%s of %s, %d in rotation, seed %d".formatted(kind, ranges, rotation, seed);
  }

  private CellFilter cellFilter() {
    try {
      return CellFilter.of(cells, axes);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(commandLine(), "--cells: " + e.getMessage(), e);
    }
  }
}
