package dev.gamut.bench;

import static dev.gamut.bench.report.MarkdownTable.number;

import dev.gamut.bench.data.Dataset;
import dev.gamut.bench.engine.Engine;
import dev.gamut.bench.engine.EngineSpec;
import dev.gamut.bench.engine.Engines;
import dev.gamut.bench.engine.Scan;
import dev.gamut.bench.measure.Agreement;
import dev.gamut.bench.measure.Latency;
import dev.gamut.bench.measure.Schedule;
import dev.gamut.bench.query.Box;
import dev.gamut.bench.query.Window;
import dev.gamut.bench.report.CostTable;
import dev.gamut.bench.report.LatencyTable;
import dev.gamut.bench.report.Machine;
import dev.gamut.bench.workload.Workload;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One run of engines against each other: for each workload build, check, warm up and time. */
final class Comparison {
  private final Workload.Request request;
  private final List<EngineSpec> specs;
  private final Schedule schedule;
  private final int rotationSize;
  private final PrintWriter progress;
  private final LatencyTable latencies;
  private final CostTable costs;

  Comparison(
      Workload.Request request,
      List<EngineSpec> specs,
      Schedule schedule,
      int rotationSize,
      PrintWriter progress) {
    this.request = request;
    this.specs = specs;
    this.schedule = schedule;
    this.rotationSize = rotationSize;
    this.progress = progress;
    latencies = new LatencyTable(specs);
    costs = new CostTable(specs);
  }

  void run(Workload workload, List<Window> windows) throws IOException {
    Dataset data = workload.load(request);
    Map<String, List<Box>> rotations = new LinkedHashMap<>();
    for (Window window : windows) {
      rotations.put(window.name(), window.rotation(data, rotationSize, request.seed()));
    }
    try (TempFolder folder = new TempFolder();
        Engines builder = new Engines(data, folder.path())) {
      List<Engine> engines = specs.stream().map(spec -> build(workload, builder, spec)).toList();
      costs.add(workload.name(), data, engines);
      rotations.forEach(
          (window, boxes) -> check(workload.name() + "/" + window, data, engines, boxes));
      // The builds' garbage would otherwise be collected on some engine's time.
      System.gc();
      schedule.warmUp(engines, rotations.values().stream().flatMap(List::stream).toList());
      rotations.forEach((window, boxes) -> time(workload.name(), window, engines, boxes));
    }
  }

  private Engine build(Workload workload, Engines builder, EngineSpec spec) {
    System.gc();
    Engine engine = builder.build(spec);
    progress.printf(
        "%s: built %s in %s s%n", workload.name(), spec, number(engine.cost().buildNanos() / 1e9));
    return engine;
  }

  /** A scan joins in, so that even an engine that runs alone is checked. */
  private void check(String cell, Dataset data, List<Engine> engines, List<Box> rotation) {
    List<Engine> withScan = new ArrayList<>(engines);
    withScan.add(new Scan(data));
    Map<String, Integer> compared =
        new Agreement(cell, data, schedule.kind()).check(withScan, rotation, schedule::checkNanos);
    progress.printf("%s: answers agree; queries compared: %s%n", cell, compared);
  }

  private void time(String workload, String window, List<Engine> engines, List<Box> rotation) {
    Map<String, Latency> byEngine = schedule.time(engines, rotation);
    latencies.add(workload, window, byEngine);
    byEngine.forEach(
        (engine, latency) ->
            progress.printf(
                "%s/%s: %s median %s us over %d queries%n",
                workload, window, engine, number(latency.medianMicros()), latency.samples()));
  }

  String report() {
    StringBuilder text = new StringBuilder(Machine.describe());
    for (EngineSpec spec : specs) {
      switch (spec.family()) {
        case LUCENE -> text.append("- Lucene: ").append(Engines.luceneVersion()).append('\n');
        case DUCKDB -> text.append("- DuckDB: ").append(Engines.duckDbVersion()).append('\n');
        case GAMUT, KD -> {}
      }
    }
    return text
        + """
        - Queries: %s on %d axes, %d in rotation, seed %d

        Median and p99 in microseconds, and ratios of medians. `rows` is the mean length of an answer.

        %s
        Build seconds and bytes a point. Lucene and DuckDB are given their rows already in kd order.

        %s\
        """
            .formatted(
                schedule.kind(), request.axes(), rotationSize, request.seed(), latencies, costs);
  }
}
