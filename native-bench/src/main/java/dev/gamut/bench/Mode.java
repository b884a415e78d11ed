package dev.gamut.bench;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options and checks that all modes share. */
abstract class Mode implements Callable<Integer> {
  private static final int MAX_AXES = 8;

  @Spec @Nullable CommandSpec spec;

  @Option(names = "--axes", paramLabel = "N", description = "Axes, 1 to 8 (default: 2).")
  int axes = 2;

  @Option(names = "--seed", paramLabel = "N", description = "Seeds data and queries (default: 1).")
  long seed = 1;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  /** Does the work and returns its Markdown report. */
  abstract String run() throws IOException;

  @Override
  public final Integer call() throws IOException {
    CommandLine parent = commandLine().getParent();
    require(
        parent == null || parent.getParseResult().matchedOptions().isEmpty(),
        "options go after '" + commandLine().getCommandName() + "', not before");
    require(axes >= 1 && axes <= MAX_AXES, "--axes must be 1 to " + MAX_AXES + ", found " + axes);
    commandLine().getOut().print(run());
    commandLine().getOut().flush();
    return CommandLine.ExitCode.OK;
  }

  final CommandLine commandLine() {
    return Objects.requireNonNull(spec).commandLine();
  }

  final void require(boolean condition, String usageError) {
    if (!condition) {
      throw new ParameterException(commandLine(), usageError);
    }
  }
}
