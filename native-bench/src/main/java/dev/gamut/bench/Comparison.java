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
import dev.gamut.bench.measure.WorkloadResult;
import dev.gamut.bench.query.Range;
import dev.gamut.bench.query.Window;
import dev.gamut.bench.workload.Workload;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Measures engines on a workload, in this JVM: build, check, warm up, then time. */
final class Comparison {
  private final Workload.Request request;
  private final List<EngineSpec> specs;
  private final Schedule schedule;
  private final int rotationSize;
  private final PrintWriter progress;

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
  }

  WorkloadResult run(Workload workload, List<Window> windows) throws IOException {
    Dataset data = workload.load(request);
    Map<String, List<Range>> rotations = new LinkedHashMap<>();
    for (Window window : windows) {
      rotations.put(window.name(), window.rotation(data, rotationSize, request.seed()));
    }
    try (TempFolder folder = new TempFolder();
        Engines builder = new Engines(data, folder.path())) {
      List<Engine> engines = specs.stream().map(spec -> build(workload, builder, spec)).toList();
      List<Range> allRanges = rotations.values().stream().flatMap(List::stream).toList();
      engines.forEach(engine -> engine.prepareAll(allRanges));
      rotations.forEach(
          (window, ranges) -> check(workload.name() + "/" + window, data, engines, ranges));
      // The builds' garbage would otherwise be collected on some engine's time.
      System.gc();
      schedule.warmUp(engines, allRanges);
      Map<String, Map<String, Latency>> latencies = new LinkedHashMap<>();
      rotations.forEach(
          (window, ranges) ->
              latencies.put(window, time(workload.name(), window, engines, ranges)));
      return new WorkloadResult(
          workload.name(),
          data.pointCount(),
          data.colorCount(),
          engines.stream().map(Engine::cost).toList(),
          latencies);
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
  private void check(String cell, Dataset data, List<Engine> engines, List<Range> rotation) {
    List<Engine> withScan = new ArrayList<>(engines);
    withScan.add(new Scan(data));
    Agreement agreement = new Agreement(cell, data, schedule.kind());
    Map<String, Integer> compared = agreement.check(withScan, rotation, schedule::checkNanos);
    progress.printf("%s: answers agree; queries compared: %s%n", cell, compared);
    if (agreement.borderCases() > 0) {
      progress.printf(
          "%s: %d of them only up to points within a peer's tolerance of the border%n",
          cell, agreement.borderCases());
    }
  }

  private Map<String, Latency> time(
      String workload, String window, List<Engine> engines, List<Range> rotation) {
    Map<String, Latency> byEngine = schedule.time(engines, rotation);
    byEngine.forEach(
        (engine, latency) ->
            progress.printf(
                "%s/%s: %s median %s us over %d queries%n",
                workload, window, engine, number(latency.medianMicros()), latency.samples()));
    return byEngine;
  }
}
