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

/** A command that checks its usage, does its work and prints a report. */
abstract class ReportCommand implements Callable<Integer> {
  @Spec @Nullable CommandSpec spec;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  /** Does the work and returns its Markdown report. */
  abstract String run() throws IOException;

  void checkSharedOptions() {}

  @Override
  public final Integer call() throws IOException {
    CommandLine parent = commandLine().getParent();
    require(
        parent == null || parent.getParseResult().matchedOptions().isEmpty(),
        "options go after '" + commandLine().getCommandName() + "', not before");
    checkSharedOptions();
    commandLine().getOut().print(run());
    commandLine().getOut().flush();
    return CommandLine.ExitCode.OK;
  }

  final CommandLine commandLine() {
    return Objects.requireNonNull(spec).commandLine();
  }

  final void requirePositive(String option, Number value) {
    double number = value.doubleValue();
    require(number > 0 && Double.isFinite(number), option + " must be positive, found " + value);
  }

  final boolean isGiven(String option) {
    return commandLine().getParseResult().hasMatchedOption(option);
  }

  final void require(boolean condition, String usageError) {
    if (!condition) {
      throw new ParameterException(commandLine(), usageError);
    }
  }
}
