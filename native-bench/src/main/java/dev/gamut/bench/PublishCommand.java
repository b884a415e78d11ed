package dev.gamut.bench;

import dev.gamut.bench.compare.Comparison;
import dev.gamut.bench.compare.Setup;
import dev.gamut.bench.harness.ChildJvm;
import dev.gamut.bench.measure.WorkloadResult;
import dev.gamut.bench.publish.CellsTrial;
import dev.gamut.bench.publish.Curve;
import dev.gamut.bench.publish.Manual;
import dev.gamut.bench.publish.Part;
import dev.gamut.bench.publish.ShapeTrial;
import dev.gamut.bench.workload.BenchWorkload;
import dev.gamut.bench.workload.Countries;
import dev.gamut.bench.workload.Geo;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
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
  private static final List<String> SHOWN_OPTIONS =
      List.of("--parts", "--axes", "--points", "--seconds", "--seed");

  /** Shapes are slow for every engine, so their cells are long even at this. */
  private static final double SHAPE_SECONDS = 0.2;

  @Option(
      names = "--parts",
      split = ",",
      paramLabel = "PART",
      defaultValue = "two-axes,one-axis,three-axes,shapes,shapes-and-time",
      description =
          "Measured in this order, and each written as it ends (default: ${DEFAULT-VALUE})."
              + " curve is the grid's size against its speed, and cells means two-axes."
              + " --axes keeps the parts on that many axes.")
  List<Part> parts = List.of();

  @Option(
      names = "--other-jdk",
      paramLabel = "JDK",
      description = "The home folder of a second JDK to time Gamut on, in the part two-axes.")
  @Nullable Path otherJdk;

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description =
          "Timed seconds a cell, as in a comparison (default: ${DEFAULT-VALUE}, and "
              + SHAPE_SECONDS
              + " for shapes).")
  double seconds = 0.4;

  @Option(
      names = "--manual",
      paramLabel = "DIR",
      description = "Holds README.md and docs (default: this checkout).")
  Path root = Path.of(System.getProperty("gamut.root", ""));

  @Override
  String run() throws IOException {
    requirePositive("--seconds", seconds);
    List<Part> chosen =
        parts.stream()
            .distinct()
            .filter(part -> !isGiven("--axes") || part.axes() == axes)
            .toList();
    require(!chosen.isEmpty(), "none of the parts %s is on %d axes".formatted(parts, axes));
    require(
        otherJdk == null || chosen.contains(Part.TWO_AXES), "--other-jdk needs the part two-axes");
    require(
        otherJdk == null || ChildJvm.isJdk(otherJdk),
        "--other-jdk: " + otherJdk + " has no bin/java");
    Manual manual = new Manual(root, shownOptions());
    if (dataFolder != null && chosen.contains(Part.SHAPES)) {
      // A missing or broken file should end the run now, and not when its turn comes.
      Countries.read(dataFolder);
    }
    for (Part part : chosen) {
      long start = System.nanoTime();
      publish(part, manual);
      Duration taken = Duration.ofNanos(System.nanoTime() - start);
      commandLine().getErr().printf("%s: written after %d s%n", part, taken.toSeconds());
    }
    return manual.summary();
  }

  private void publish(Part part, Manual manual) throws IOException {
    double cellSeconds = part.isOfShapes() && !isGiven("--seconds") ? SHAPE_SECONDS : seconds;
    Setup setup = setup(part.axes(), Setup.LEAST_ROTATION, cellSeconds);
    List<BenchWorkload> workloads = runnable(workloadsOf(part));
    switch (part) {
      case TWO_AXES -> {
        File jdk = otherJdk == null ? null : otherJdk.toFile();
        manual.writeTwoAxes(
            runEach(workloads, name -> new CellsTrial(setup, name, jdk), CellsTrial.Result.class),
            setup);
      }
      case SHAPES, SHAPES_AND_TIME ->
          manual.writeShapes(
              part,
              runEach(workloads, name -> new ShapeTrial(setup, name), ShapeTrial.Result.class),
              setup);
      case ONE_AXIS, THREE_AXES, CURVE ->
          manual.write(
              part,
              runEach(
                  workloads,
                  name -> Comparison.ofHistograms(setup, name, part.engines()),
                  WorkloadResult.class),
              setup);
    }
  }

  private static List<BenchWorkload> workloadsOf(Part part) {
    return switch (part) {
      case ONE_AXIS, TWO_AXES, THREE_AXES ->
          BenchWorkload.all().stream().filter(BenchWorkload::isStandard).toList();
      case SHAPES -> Stream.concat(Geo.real().stream(), Geo.generated().stream()).toList();
      case SHAPES_AND_TIME -> Geo.generated();
      case CURVE -> Curve.WORKLOADS.stream().map(BenchWorkload::named).toList();
    };
  }

  private String shownOptions() {
    StringBuilder shown = new StringBuilder();
    for (OptionSpec option : commandLine().getParseResult().matchedOptionsSet()) {
      if (SHOWN_OPTIONS.contains(option.longestName())) {
        shown.append(' ').append(option.longestName());
        shown.append(' ').append(String.join(",", option.originalStringValues()));
      }
    }
    return shown + (dataFolder == null ? "" : " --data DIR");
  }
}
