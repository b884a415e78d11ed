package dev.gamut.tools;

import dev.gamut.Structure;
import dev.gamut.tools.message.Messages;
import dev.gamut.tools.message.UsageException;
import dev.gamut.tools.output.Console;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;

/** The {@code gamut} command itself: it parses the arguments and runs a subcommand. */
@Command(
    name = "gamut",
    synopsisSubcommandLabel = "COMMAND",
    description = "Which categories (colors) lie in a range, and how many of each?",
    footer = {
      "",
      "Start with 'gamut demo'. 'gamut COMMAND --help' has options and examples.",
      "Exit codes: 0 done, 1 bad data or a damaged file, 2 bad usage."
    })
final class Commands {
  private static final List<Class<? extends Action>> SUBCOMMANDS =
      List.of(
          BuildCommand.class,
          CountCommand.class,
          ColorsCommand.class,
          DistinctCommand.class,
          TotalCommand.class,
          RowsCommand.class,
          ExploreCommand.class,
          AppendCommand.class,
          MergeCommand.class,
          InspectCommand.class,
          VerifyCommand.class,
          RebuildCommand.class,
          BenchCommand.class,
          DemoCommand.class,
          CompletionCommand.class);

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Show the version.")
  boolean version;

  private Commands() {}

  static void execute(Console console, String... args) {
    ParseResult parsed = parse(args);
    ParseResult last = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    CommandLine command = last.commandSpec().commandLine();
    if (parsed.isUsageHelpRequested() || last.isUsageHelpRequested()) {
      command.usage(console.out(), Ansi.OFF);
    } else if (parsed.isVersionHelpRequested()) {
      String built = Commands.class.getPackage().getImplementationVersion();
      console.out().append("gamut " + Objects.requireNonNullElse(built, "(unpackaged)") + "\n");
    } else if (parsed.hasSubcommand()) {
      command.<Action>getCommand().run(console);
    } else {
      throw new UsageException("no command given; " + choices());
    }
  }

  /** The subcommand that some arguments name, with its options set. */
  static <T extends Action> T parseAs(Class<T> type, List<String> args) {
    List<String> words = new ArrayList<>(args);
    words.add(0, name(type));
    return type.cast(parse(words.toArray(String[]::new)).subcommand().commandSpec().userObject());
  }

  private static ParseResult parse(String[] args) {
    String first = args.length == 0 ? "" : args[0];
    List<Class<? extends Action>> named =
        SUBCOMMANDS.stream().filter(type -> name(type).equals(first)).toList();
    if (named.isEmpty() && args.length > 0 && !first.startsWith("-")) {
      throw new UsageException(
          "no command "
              + Messages.quote(first)
              + "; "
              + choices()
              + Messages.suggest(first, names()));
    }
    // Modelling a command by reflection is most of the start-up time, so skip those not named.
    CommandLine gamut = model(named.isEmpty() ? SUBCOMMANDS : named);
    try {
      return gamut.parseArgs(args);
    } catch (ParameterException e) {
      throw new UsageException(complaint(e), starterHelp(e, args));
    }
  }

  /** Picocli checks for required options last, so by then the command has all the others. */
  private static List<String> starterHelp(ParameterException e, String[] args) {
    CommandLine command = e.getCommandLine();
    return String.valueOf(e.getMessage()).startsWith("Missing required option")
            && command.getUnmatchedArguments().isEmpty()
            && command.getCommand() instanceof BuildCommand build
        ? build.starterHelp(List.of(args))
        : List.of();
  }

  /** Every command with its options. */
  static CommandSpec spec() {
    return model(SUBCOMMANDS).getCommandSpec();
  }

  private static CommandLine model(List<Class<? extends Action>> subcommands) {
    CommandLine gamut = new CommandLine(new Commands());
    for (Class<? extends Action> type : subcommands) {
      gamut.addSubcommand(type);
    }
    return gamut
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(Structure.class, Commands::structure)
        .registerConverter(Charset.class, Commands::charset)
        .registerConverter(Path.class, Commands::path);
  }

  /** A mistyped flag comes first, since picocli would report the right one as missing instead. */
  private static String complaint(ParameterException e) {
    CommandSpec command = e.getCommandLine().getCommandSpec();
    String seeHelp = "; see '" + command.qualifiedName() + " --help'";
    for (String word : e.getCommandLine().getUnmatchedArguments()) {
      if (word.matches("(?s)--?[a-zA-Z].*")) {
        String flag = word.split("=", 2)[0];
        String dashed = flag.startsWith("--") ? flag : "-" + flag;
        return "no option "
            + Messages.quote(flag)
            + seeHelp
            + Messages.suggest(dashed, command.optionsMap().keySet());
      }
    }
    return e.getMessage() + seeHelp + suggestedValue(e);
  }

  private static String suggestedValue(ParameterException e) {
    if (e.getValue() == null
        || e.getArgSpec() == null
        || e.getArgSpec().completionCandidates() == null) {
      return "";
    }
    List<String> known = new ArrayList<>();
    e.getArgSpec().completionCandidates().forEach(known::add);
    return Messages.suggest(e.getValue(), known);
  }

  private static String name(Class<? extends Action> type) {
    return Objects.requireNonNull(type.getAnnotation(Command.class)).name();
  }

  private static List<String> names() {
    return SUBCOMMANDS.stream().map(Commands::name).toList();
  }

  private static String choices() {
    return "expected one of " + String.join(", ", names()) + "; see 'gamut --help'";
  }

  private static Structure structure(String name) {
    try {
      return Structure.named(name);
    } catch (IllegalArgumentException e) {
      throw new TypeConversionException(
          "expected one of %s but was %s"
              .formatted(Arrays.toString(Structure.values()), Messages.quote(name)));
    }
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new TypeConversionException(
          Messages.quote(name) + " is not a known encoding, such as utf-8 or windows-1252");
    }
  }

  private static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new TypeConversionException(
          Messages.quote(name) + " is not a file name under this locale; try LC_ALL=C.UTF-8");
    }
  }
}
