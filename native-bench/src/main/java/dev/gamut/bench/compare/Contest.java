package dev.gamut.bench.compare;

import static dev.gamut.bench.report.MarkdownTable.number;

import dev.gamut.bench.data.Dataset;
import dev.gamut.bench.engine.Engine;
import dev.gamut.bench.engine.EngineSpec;
import dev.gamut.bench.engine.Engines;
import dev.gamut.bench.engine.FromHistogram;
import dev.gamut.bench.engine.GamutFile;
import dev.gamut.bench.engine.Scan;
import dev.gamut.bench.harness.TempFolder;
import dev.gamut.bench.measure.Agreement;
import dev.gamut.bench.measure.Cell;
import dev.gamut.bench.measure.Contestant;
import dev.gamut.bench.measure.CountryResult;
import dev.gamut.bench.measure.Latency;
import dev.gamut.bench.measure.LocalContestant;
import dev.gamut.bench.measure.Passes;
import dev.gamut.bench.measure.Schedule;
import dev.gamut.bench.measure.WorkloadResult;
import dev.gamut.bench.query.GeoPolygon;
import dev.gamut.bench.query.QueryKind;
import dev.gamut.bench.query.QueryRange;
import dev.gamut.bench.query.QueryWindow;
import dev.gamut.bench.workload.BenchWorkload;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** One workload's data, queries and engines, and the steps of the method: build, check, time. */
public final class Contest implements AutoCloseable {
  private final String workload;
  private final Dataset data;
  private final Map<String, List<QueryRange>> rotations = new LinkedHashMap<>();
  private final Schedule schedule;
  private final PrintWriter progress;
  private final TempFolder folder;
  private final Engines builder;
  private final List<Engine> engines = new ArrayList<>();
  private final List<Engine.Cost> costs = new ArrayList<>();

  /** By an engine's name, that of its second set-up. Each cell reports the faster of the two. */
  private final Map<String, String> alternatives = new LinkedHashMap<>();

  public Contest(
      Setup setup, BenchWorkload workload, List<QueryWindow> windows, PrintWriter progress)
      throws IOException {
    this.workload = workload.name();
    this.progress = progress;
    data = workload.load(setup.request());
    for (QueryWindow window : windows) {
      rotations.put(window.name(), window.rotation(data, setup.rotation(), setup.seed()));
    }
    schedule = new Schedule(setup.seconds());
    folder = new TempFolder();
    builder = new Engines(data, folder.path());
  }

  /** Builds an engine that will be checked and timed. */
  public Engine add(EngineSpec spec) {
    Engine engine = build(spec);
    engines.add(engine);
    System.gc();
    builder
        .buildAlternative(spec)
        .ifPresent(
            alternative -> {
              engines.add(alternative);
              alternatives.put(engine.name(), alternative.name());
            });
    engine.prepareAll(allRanges());
    return engine;
  }

  /** Adds an engine that was built elsewhere, and that the caller closes. */
  void join(Engine engine) {
    engines.add(engine);
    costs.add(engine.cost());
    engine.prepareAll(allRanges());
  }

  Dataset data() {
    return data;
  }

  Path folder() {
    return folder.path();
  }

  private Engine build(EngineSpec spec) {
    System.gc();
    Engine engine = builder.build(spec);
    costs.add(engine.cost());
    progress.printf(
        "%s: built %s in %s s%n", workload, spec, number(engine.cost().buildNanos() / 1e9));
    return engine;
  }

  public GamutFile fileOf(EngineSpec spec) throws IOException {
    return builder.gamutFile(spec);
  }

  public List<QueryRange> allRanges() {
    return rotations.values().stream().flatMap(List::stream).toList();
  }

  /**
   * Compares the answers of all engines. A scan joins in, so that even an engine that runs alone is
   * checked.
   *
   * @param wholeRotation whether the fast engines answer every query, or are bounded like the slow
   */
  public void check(QueryKind kind, boolean wholeRotation) {
    long mostNanos = wholeRotation ? Long.MAX_VALUE : schedule.boundedCheckNanos();
    check(withScan(), kind, engine -> Math.min(mostNanos, schedule.checkNanos(engine)));
  }

  /** Checks and times a histogram for each outline. Only the scan may run out of time. */
  public CountryResult timeCountries(List<GeoPolygon> outlines) {
    List<QueryRange> ranges = List.copyOf(outlines);
    engines.forEach(engine -> engine.prepareAll(ranges));
    check(
        "countries",
        ranges,
        withScan(),
        QueryKind.HISTOGRAM,
        engine -> engine instanceof Scan ? schedule.checkNanos(engine) : Long.MAX_VALUE);
    return new CountryResult(
        workload,
        data.pointCount(),
        outlines.size(),
        Passes.time(engines, outlines, schedule.seconds()));
  }

  private List<Engine> withScan() {
    return Stream.concat(engines.stream(), Stream.of(new Scan(data))).toList();
  }

  /** Holds an engine's answers of another kind to its histograms. */
  public void checkAgainstHistogram(Engine engine, QueryKind kind) {
    check(
        List.of(new FromHistogram(engine, data.colorCount()), engine), kind, schedule::checkNanos);
  }

  private void check(List<Engine> among, QueryKind kind, ToLongFunction<Engine> budgetNanos) {
    rotations.forEach((window, rotation) -> check(window, rotation, among, kind, budgetNanos));
  }

  private void check(
      String window,
      List<QueryRange> rotation,
      List<Engine> among,
      QueryKind kind,
      ToLongFunction<Engine> budgetNanos) {
    String cell = workload + "/" + window;
    Agreement agreement = new Agreement(cell, data, kind);
    Map<String, Integer> compared = agreement.check(among, rotation, budgetNanos);
    progress.printf("%s: answers agree; %s queries compared: %s%n", cell, kind, compared);
    if (agreement.borderCases() > 0) {
      progress.printf(
          "%s: %d of them only up to points within a peer's tolerance of the border%n",
          cell, agreement.borderCases());
    }
  }

  /** Warms up, then times every window: the engines, and {@code guests} in the same rounds. */
  public WorkloadResult time(QueryKind kind, List<Contestant> guests) {
    List<Contestant> contestants =
        Stream.concat(
                engines.stream().<Contestant>map(engine -> new LocalContestant(engine, kind)),
                guests.stream())
            .toList();
    warmUp(contestants);
    List<Cell> cells = new ArrayList<>();
    rotations.forEach((window, rotation) -> cells.add(time(window, contestants, rotation)));
    return result(cells);
  }

  /** Warms up, then gives a cell for each window and round. */
  WorkloadResult timeRounds(List<Contestant> contestants, int rounds) {
    warmUp(contestants);
    List<Cell> cells = new ArrayList<>();
    rotations.forEach(
        (window, rotation) -> {
          for (int round = 0; round < rounds; round++) {
            cells.add(
                new Cell(
                    workload, window, Schedule.timeRound(contestants, rotation, round, rounds)));
          }
        });
    return result(cells);
  }

  private void warmUp(List<Contestant> contestants) {
    // The builds' garbage would otherwise be collected on some engine's time.
    System.gc();
    schedule.warmUp(contestants, allRanges());
  }

  private WorkloadResult result(List<Cell> cells) {
    return new WorkloadResult(
        workload, data.pointCount(), data.colorCount(), List.copyOf(costs), cells);
  }

  private Cell time(String window, List<Contestant> contestants, List<QueryRange> rotation) {
    Map<String, Latency> byName = schedule.time(contestants, rotation);
    byName.forEach(
        (name, latency) ->
            progress.printf(
                "%s/%s: %s median %s us over %d queries%n",
                workload, window, name, number(latency.medianMicros()), latency.samples()));
    Cell cell = new Cell(workload, window, byName);
    for (Map.Entry<String, String> pair : alternatives.entrySet()) {
      cell = cell.withBetterOf(pair.getKey(), pair.getValue());
    }
    return cell;
  }

  @Override
  public void close() {
    try (folder) {
      builder.close();
    }
  }
}
