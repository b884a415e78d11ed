package dev.gamut.tools.building;

import dev.gamut.ColorIndex;
import dev.gamut.IndexBuilder;
import dev.gamut.tools.range.ShellWords;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The flags for columns and input that a file keeps from its build, for later appends. */
public final class RecordedFlags {
  /** Its value is the flags as a shell would take them. */
  private static final String METADATA_KEY = "gamut.build";

  /** As many as are sure to fit a value. */
  private static final int MAX_CHARS = 20_000;

  private static final Set<String> COLUMN_FLAGS = Set.of("--axes", "--color", "--weight");
  private static final String NEGATION = "--no-";

  private RecordedFlags() {}

  public static boolean areIn(ColorIndex index) {
    return index.metadata().containsKey(METADATA_KEY);
  }

  /** Stores the flags that a command was given. */
  public static void record(CommandSpec command, IndexBuilder builder) {
    String line =
        command.options().stream()
            .filter(option -> isRecorded(option) && isGiven(option, command))
            .flatMap(RecordedFlags::words)
            .map(ShellWords::quoteVerbatim)
            .collect(Collectors.joining(" "));
    if (line.length() <= MAX_CHARS) {
      builder.metadata(METADATA_KEY, line);
    }
  }

  /**
   * The index's flags that the command was not given. A file can bring in no other kind of word.
   */
  public static List<String> missingFrom(CommandSpec command, ColorIndex index) {
    List<String> missing = new ArrayList<>();
    for (String word : ShellWords.split(index.metadata().getOrDefault(METADATA_KEY, ""))) {
      OptionSpec option = command.optionsMap().get(word.split("=", 2)[0].replace(NEGATION, "--"));
      if (option != null
          && isRecorded(option)
          && !isGiven(option, command)
          && (isSwitch(option) || word.contains("="))) {
        missing.add(word);
      }
    }
    return missing;
  }

  private static boolean isRecorded(OptionSpec option) {
    return COLUMN_FLAGS.contains(option.longestName())
        || (option.userObject() instanceof Field field
            && field.getDeclaringClass() == InputFlags.class);
  }

  private static boolean isGiven(OptionSpec option, CommandSpec command) {
    return command.commandLine().getParseResult().hasMatchedOption(option);
  }

  private static boolean isSwitch(OptionSpec option) {
    return option.typeInfo().isBoolean();
  }

  private static Stream<String> words(OptionSpec option) {
    String name = option.longestName();
    if (!isSwitch(option)) {
      return option.originalStringValues().stream().map(value -> name + "=" + value);
    }
    if (option.<Boolean>getValue()) {
      return Stream.of(name);
    }
    return option.negatable() ? Stream.of(name.replace("--", NEGATION)) : Stream.empty();
  }
}
