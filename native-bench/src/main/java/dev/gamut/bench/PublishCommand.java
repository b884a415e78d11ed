package dev.gamut.bench;

import dev.gamut.bench.compare.Comparison;
import dev.gamut.bench.compare.CountryTrial;
import dev.gamut.bench.compare.Setup;
import dev.gamut.bench.engine.EngineSpec;
import dev.gamut.bench.harness.ChildJvm;
import dev.gamut.bench.measure.CountryResult;
import dev.gamut.bench.measure.WorkloadResult;
import dev.gamut.bench.publish.CellsTrial;
import dev.gamut.bench.publish.Curve;
import dev.gamut.bench.publish.Manual;
import dev.gamut.bench.publish.ShapeFigures;
import dev.gamut.bench.publish.ShapeTrial;
import dev.gamut.bench.workload.BenchWorkload;
import dev.gamut.bench.workload.Geo;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** The mode that measures the manual's figures and writes them into it. */
@Command(
    name = "publish",
    sortOptions = false,
    description =
        "Regenerates the tables of docs/benchmarks.md, its chart and the README's figures.")
final class PublishCommand extends Mode {
  /** The options that shape the figures and hold no path. */
  private static final List<String> SHOWN_OPTIONS = List.of("--points", "--seconds", "--seed");

  private static final double SHAPE_SECONDS = 0.2;

  enum Part {
    CELLS,
    CURVE
  }

  @Option(
      names = "--parts",
      split = ",",
      paramLabel = "PART",
      defaultValue = "cells",
      description =
          "cells (the default), on 1, 2 and 3 axes or on --axes alone;"
              + " curve, the grid's size against its speed.")
  List<Part> parts = List.of();

  @Option(
      names = "--shapes",
      description = "Renews the figures of radii, polygons and countries instead.")
  boolean shapes;

  @Option(
      names = "--other-jdk",
      paramLabel = "JDK",
      description = "The home folder of a second JDK to time Gamut on.")
  @Nullable Path otherJdk;

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description =
          "Timed seconds a cell, as in a comparison (default: ${DEFAULT-VALUE}, or "
              + SHAPE_SECONDS
              + " with --shapes).")
  double seconds = 0.4;

  @Option(
      names = "--manual",
      paramLabel = "DIR",
      description = "Holds README.md and docs (default: this checkout).")
  Path root = Path.of(System.getProperty("gamut.root", ""));

  @Override
  String run() throws IOException {
    Setup setup = setup(axes, Setup.LEAST_ROTATION, seconds);
    require(axes <= 3, "--axes: the manual's figures are for 1 to 3 axes");
    require(
        axes == 2 || (otherJdk == null && !parts.contains(Part.CURVE)),
        "--other-jdk and the curve are for 2 axes");
    require(
        otherJdk == null || ChildJvm.isJdk(otherJdk),
        "--other-jdk: " + otherJdk + " has no bin/java");
    require(
        !shapes || !(isGiven("--axes") || isGiven("--parts") || otherJdk != null),
        "--shapes goes without --axes, --parts and --other-jdk");
    Manual manual = new Manual(root);
    if (shapes) {
      return publishShapes(manual);
    }
    List<String> tables = new ArrayList<>();
    if (parts.contains(Part.CELLS)) {
      for (int axisCount : isGiven("--axes") ? List.of(axes) : List.of(1, 2, 3)) {
        tables.add(publishCells(manual, axisCount));
      }
    }
    if (parts.contains(Part.CURVE)) {
      tables.add(publishCurve(manual, setup));
    }
    return String.join("\n", tables);
  }

  private String publishCells(Manual manual, int axisCount) throws IOException {
    Setup setup = setup(axisCount, Setup.LEAST_ROTATION, seconds);
    List<BenchWorkload> workloads =
        runnable(BenchWorkload.all().stream().filter(BenchWorkload::isStandard).toList());
    String options = " --axes " + axisCount + shownOptions() + shownData();
    if (axisCount != 2) {
      List<WorkloadResult> results =
          runEach(
              workloads,
              name -> Comparison.ofHistograms(setup, name, CellsTrial.ENGINES),
              WorkloadResult.class);
      return manual.writeSuite(results, setup, options);
    }
    File jdk = otherJdk == null ? null : otherJdk.toFile();
    List<CellsTrial.Result> results =
        runEach(workloads, name -> new CellsTrial(setup, name, jdk), CellsTrial.Result.class);
    return manual.writeCells(results, setup, options);
  }

  private String publishShapes(Manual manual) throws IOException {
    double cellSeconds = isGiven("--seconds") ? seconds : SHAPE_SECONDS;
    Setup places = setup(2, Setup.LEAST_ROTATION, cellSeconds);
    List<CountryResult> countries = List.of();
    List<WorkloadResult> real = List.of();
    // These come first, so that a missing file ends the run at once.
    if (dataFolder != null) {
      List<EngineSpec> specs = ShapeFigures.ENGINES.stream().map(EngineSpec::parse).toList();
      countries =
          runEach(
              CountryTrial.WORKLOADS,
              name -> new CountryTrial(places, name, specs),
              CountryResult.class);
      real = timeShapes(Geo.real(), places);
    }
    ShapeFigures figures =
        new ShapeFigures(
            timeShapes(Geo.generated(), places),
            real,
            timeShapes(Geo.generated(), setup(3, Setup.LEAST_ROTATION, cellSeconds)),
            countries);
    return manual.writeShapes(figures, places, " --shapes" + shownOptions() + shownData());
  }

  private List<WorkloadResult> timeShapes(List<BenchWorkload> workloads, Setup setup)
      throws IOException {
    return runEach(workloads, name -> new ShapeTrial(setup, name), WorkloadResult.class);
  }

  private String publishCurve(Manual manual, Setup setup) throws IOException {
    List<BenchWorkload> workloads = Curve.WORKLOADS.stream().map(BenchWorkload::named).toList();
    List<WorkloadResult> results =
        runEach(
            workloads,
            name -> Comparison.ofHistograms(setup, name, Curve.ENGINES),
            WorkloadResult.class);
    return manual.writeCurve(results, setup, " --parts curve" + shownOptions());
  }

  private String shownData() {
    return dataFolder == null ? "" : " --data DIR";
  }

  private String shownOptions() {
    StringBuilder shown = new StringBuilder();
    for (OptionSpec option : commandLine().getParseResult().matchedOptions()) {
      if (SHOWN_OPTIONS.contains(option.longestName())) {
        shown.append(' ').append(option.longestName());
        shown.append(' ').append(option.originalStringValues().get(0));
      }
    }
    return shown.toString();
  }
}
