package dev.gamut.tools.completion;

import dev.gamut.tools.range.ShellWords;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * Completion for zsh, with descriptions. It may be sourced, or saved as {@code _gamut} on fpath.
 */
public final class ZshScript {
  private static final String SCRIPT =
      """
      #compdef gamut
      _gamut() {
        if ((CURRENT == 2)); then
          local -a subcommands=(%s)
          if [[ $PREFIX == -* ]]; then compadd -- %s; else _describe command subcommands; fi
          return
        fi
        shift words
        ((CURRENT--))
        case $words[1] in
      %s  esac
      }
      if [[ $funcstack[1] == _gamut ]]; then _gamut "$@"; else compdef _gamut gamut; fi
      """;

  private ZshScript() {}

  public static String of(CommandSpec gamut) {
    StringBuilder commands = new StringBuilder();
    StringBuilder cases = new StringBuilder();
    for (CommandLine subcommand : gamut.subcommands().values()) {
      CommandSpec command = subcommand.getCommandSpec();
      String described = command.name() + ":" + command.usageMessage().description()[0];
      commands.append("\n      ").append(ShellWords.quote(described));
      cases.append("    ").append(command.name()).append(") _arguments");
      specs(command).forEach(spec -> cases.append(" \\\n      ").append(ShellWords.quote(spec)));
      cases.append(" ;;\n");
    }
    return SCRIPT.formatted(commands, String.join(" ", gamut.optionsMap().keySet()), cases);
  }

  private static List<String> specs(CommandSpec command) {
    List<String> specs = new ArrayList<>();
    for (OptionSpec option : command.options()) {
      String firstSentence = option.description()[0].split("(?<=\\.) ", 2)[0];
      String help = "[" + firstSentence.replaceAll("[\\[\\]:\\\\]", "\\\\$0") + "]";
      String value = option.arity().max() == 0 ? help : "=" + help + offer(Argument.of(option));
      for (String name : option.names()) {
        specs.add((option.isMultiValue() ? "*" : "") + name + value);
      }
    }
    for (PositionalParamSpec positional : command.positionalParameters()) {
      specs.add((positional.isMultiValue() ? "*" : "") + offer(Argument.of(positional)));
    }
    return specs;
  }

  private static String offer(Argument argument) {
    if (argument.isFile()) {
      return ":file:_files";
    }
    if (argument.choices().isEmpty()) {
      return ":value: ";
    }
    return argument.isList()
        ? ":value:_sequence -d compadd - " + argument.words()
        : ":value:(" + argument.words() + ")";
  }
}
