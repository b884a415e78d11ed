package dev.gamut.bench;

import dev.gamut.bench.compare.CountryTrial;
import dev.gamut.bench.compare.Setup;
import dev.gamut.bench.engine.EngineSpec;
import dev.gamut.bench.measure.CountryResult;
import dev.gamut.bench.report.CountryTable;
import dev.gamut.bench.report.Machine;
import dev.gamut.bench.report.Report;
import dev.gamut.bench.workload.Countries;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The mode that runs the country cells alone. */
@Command(
    name = "countries",
    sortOptions = false,
    description = "Times a histogram for each outline of " + Countries.FILE_NAME + ".")
final class CountriesCommand extends Mode {
  @Option(
      names = "--engines",
      split = ",",
      paramLabel = "ENGINE",
      defaultValue = "gamut,kd,lucene",
      description = "Ratios are to the first (default: ${DEFAULT-VALUE}).")
  List<EngineSpec> engines = List.of();

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description = "Least timed seconds for an engine (default: ${DEFAULT-VALUE}).")
  double seconds = 1;

  @Override
  String run() throws IOException {
    require(axes == 2, "--axes: the country cells have 2 axes");
    List<EngineSpec> specs = engines.stream().distinct().toList();
    requireFit(CountryTrial.WORKLOADS, specs);
    require(dataFolder != null, "the country cells need --data DIR");
    Setup setup = setup(axes, Setup.LEAST_ROTATION, seconds);
    List<CountryResult> results =
        runEach(
            CountryTrial.WORKLOADS,
            name -> new CountryTrial(setup, name, specs),
            CountryResult.class);
    return Machine.describe() + Report.libraries(specs) + "\n" + CountryTable.of(results);
  }
}
