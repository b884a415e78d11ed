package dev.gamut.tools.completion;

import java.util.TreeSet;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Completion for bash. Unlike picocli's own, it goes on after a comma or an equals sign. */
public final class BashScript {
  private static final String SCRIPT =
      """
      _gamut() {
        local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD-1]}
        local command= flags= choices= files= head=
        ((COMP_CWORD > 1)) && command=${COMP_WORDS[1]}
        # Bash makes three words of --flag=value.
        [[ $word == = ]] && word=
        [[ $before == = ]] && before=${COMP_WORDS[COMP_CWORD-2]}
        case $command:$before in
      %s  esac
        [[ $word == -* ]] && choices=$flags files=
        [[ $word == *,* ]] && head=${word%%,*},
        COMPREPLY=($(compgen -P "$head" -W "$choices" -- "${word##*,}"))
        [[ $files ]] || compopt +o default 2>/dev/null
        return 0
      }
      complete -o default -F _gamut gamut
      """;

  private BashScript() {}

  public static String of(CommandSpec gamut) {
    StringBuilder cases = new StringBuilder();
    gamut.subcommands().values().forEach(command -> appendCases(cases, command.getCommandSpec()));
    String commands = String.join(" ", gamut.subcommands().keySet());
    cases.append("    :*) flags='%s' choices='%s' ;;\n".formatted(flags(gamut), commands));
    return SCRIPT.formatted(cases);
  }

  private static void appendCases(StringBuilder cases, CommandSpec command) {
    for (OptionSpec option : command.options()) {
      if (option.arity().max() > 0) {
        String prefix = command.name() + ":";
        String patterns = prefix + String.join("|" + prefix, option.names());
        cases.append("    %s)%s ;;\n".formatted(patterns, offer(Argument.of(option))));
      }
    }
    cases.append("    %s:*) flags='%s'".formatted(command.name(), flags(command)));
    command.positionalParameters().forEach(spec -> cases.append(offer(Argument.of(spec))));
    cases.append(" ;;\n");
  }

  private static String offer(Argument argument) {
    if (argument.isFile()) {
      return " files=1";
    }
    return argument.choices().isEmpty() ? "" : " choices='" + argument.words() + "'";
  }

  private static String flags(CommandSpec command) {
    return String.join(" ", new TreeSet<>(command.optionsMap().keySet()));
  }
}
