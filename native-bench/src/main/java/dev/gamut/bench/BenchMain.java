package dev.gamut.bench;

import dev.gamut.bench.engine.EngineSpec;
import dev.gamut.bench.harness.BenchException;
import dev.gamut.bench.publish.Part;
import java.io.IOException;
import java.util.function.Function;
import picocli.CommandLine;

/** The entry point. Results go to stdout and all else to stderr. */
public final class BenchMain {
  private BenchMain() {}

  public static void main(String[] args) {
    System.exit(commandLine().execute(args));
  }

  /** Exits with 0 when done, 1 for bad data or answers that differ, and 2 for bad usage. */
  static CommandLine commandLine() {
    return new CommandLine(new CompareCommand())
        .registerConverter(EngineSpec.class, name -> convert(name, EngineSpec::parse))
        .registerConverter(Part.class, name -> convert(name, Part::named))
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler(
            (e, args) -> {
              e.getCommandLine().getErr().println("run: " + e.getMessage() + " (see --help)");
              return CommandLine.ExitCode.USAGE;
            })
        .setExecutionExceptionHandler(
            (e, command, parsed) -> {
              if (!(e instanceof BenchException || e instanceof IOException)) {
                throw e;
              }
              command.getErr().println("run: " + (e instanceof IOException ? e : e.getMessage()));
              return CommandLine.ExitCode.SOFTWARE;
            });
  }

  private static <T> T convert(String name, Function<String, T> parser) {
    try {
      return parser.apply(name);
    } catch (IllegalArgumentException e) {
      throw new CommandLine.TypeConversionException(e.getMessage());
    }
  }
}
