package dev.gamut.bench;

import static dev.gamut.bench.report.MarkdownTable.number;

import dev.gamut.bench.data.Dataset;
import dev.gamut.bench.engine.Engine;
import dev.gamut.bench.engine.EngineSpec;
import dev.gamut.bench.engine.Engines;
import dev.gamut.bench.engine.GamutFile;
import dev.gamut.bench.harness.TempFolder;
import dev.gamut.bench.measure.WorkloadResult;
import dev.gamut.bench.report.CostTable;
import dev.gamut.bench.report.Machine;
import dev.gamut.bench.report.MarkdownTable;
import dev.gamut.bench.workload.BenchWorkload;
import dev.gamut.bench.workload.BuildInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The mode that times builds alone: of degenerate input, or of named workloads. */
@Command(name = "builds", description = "Times Gamut's build on degenerate input, or on workloads.")
final class BuildsCommand extends Mode {
  private static final int ROUNDS = 5;

  @Option(
      names = "--workloads",
      split = ",",
      paramLabel = "NAME",
      description = "Builds each of these once, as in ring,sheet,cities-geo.")
  List<String> workloadNames = new ArrayList<>();

  @Option(
      names = "--engines",
      split = ",",
      paramLabel = "ENGINE",
      description = "With --workloads, as in gamut+halfspace-ordered (default: gamut).")
  @Nullable List<EngineSpec> engines;

  BuildsCommand() {
    points = 1_000_000;
  }

  @Override
  String run() throws IOException {
    if (!workloadNames.isEmpty()) {
      return timeWorkloads();
    }
    require(engines == null && dataFolder == null, "--engines and --data need --workloads");
    return timeDegenerateInputs();
  }

  /** Once each, with no warm-up: a build with the paper's structures can take minutes. */
  private String timeWorkloads() throws IOException {
    List<EngineSpec> specs = engines == null ? List.of(EngineSpec.parse("gamut")) : engines;
    List<BenchWorkload> chosen = workloadNames.stream().map(this::workloadNamed).toList();
    requireFit(chosen, specs);
    List<WorkloadResult> results = new ArrayList<>();
    for (BenchWorkload workload : runnable(chosen)) {
      Dataset data = workload.load(new BenchWorkload.Request(dataFolder, points, axes, seed));
      List<Engine.Cost> costs = new ArrayList<>();
      for (EngineSpec spec : specs) {
        System.gc();
        try (TempFolder folder = new TempFolder();
            Engines builder = new Engines(data, folder.path())) {
          costs.add(builder.build(spec).cost());
        }
        commandLine().getErr().printf("%s: built %s%n", workload.name(), spec);
      }
      results.add(
          new WorkloadResult(
              workload.name(), data.pointCount(), data.colorCount(), costs, List.of()));
    }
    return Machine.describe()
        + "- Builds: seed %d, one of each\n\n%s".formatted(seed, CostTable.of(specs, results));
  }

  private BenchWorkload workloadNamed(String name) {
    List<String> known = BenchWorkload.all().stream().map(BenchWorkload::name).toList();
    require(known.contains(name), "--workloads: '%s' is not one of %s".formatted(name, known));
    return BenchWorkload.named(name);
  }

  private String timeDegenerateInputs() throws IOException {
    List<BuildInput> inputs = List.of(BuildInput.values());
    double[] seconds =
        medianSeconds(inputs.stream().map(input -> input.generate(points, axes, seed)).toList());
    double randomSeconds = seconds[inputs.indexOf(BuildInput.RANDOM)];
    MarkdownTable table = new MarkdownTable(1, List.of("input", "seconds", "ratio to random"));
    for (int i = 0; i < inputs.size(); i++) {
      table.add(
          List.of(
              inputs.get(i).toString(), number(seconds[i]), number(seconds[i] / randomSeconds)));
    }
    return Machine.describe()
        + "- Builds: %d points on %d axes, seed %d, median of %d\n\n%s"
            .formatted(points, axes, seed, ROUNDS, table);
  }

  /** The inputs take turns, after one untimed round for the JIT compiler. */
  private static double[] medianSeconds(List<Dataset> inputs) throws IOException {
    long[][] nanos = new long[inputs.size()][ROUNDS];
    try (TempFolder folder = new TempFolder()) {
      Path file = folder.path().resolve("index.gamut");
      for (Dataset input : inputs) {
        buildNanos(input, file);
      }
      for (int round = 0; round < ROUNDS; round++) {
        for (int i = 0; i < inputs.size(); i++) {
          nanos[i][round] = buildNanos(inputs.get(i), file);
        }
      }
    }
    return Arrays.stream(nanos)
        .mapToDouble(rounds -> Arrays.stream(rounds).sorted().toArray()[ROUNDS / 2] / 1e9)
        .toArray();
  }

  private static long buildNanos(Dataset input, Path file) throws IOException {
    System.gc();
    long nanos = GamutFile.build(input, GamutFile.Recipe.DEFAULTS, file).cost().buildNanos();
    Files.delete(file);
    return nanos;
  }
}
