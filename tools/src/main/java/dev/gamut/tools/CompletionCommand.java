package dev.gamut.tools;

import dev.gamut.tools.completion.BashScript;
import dev.gamut.tools.completion.ZshScript;
import dev.gamut.tools.output.Console;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "completion",
    description = "Print a script that makes Tab complete commands and options.",
    footer = {"", "Example:", "  eval \"$(gamut completion bash)\""})
final class CompletionCommand implements Action {
  enum Shell {
    BASH,
    ZSH;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Parameters(paramLabel = "SHELL", description = "bash or zsh.")
  Shell shell = Shell.BASH;

  @Override
  public void run(Console console) {
    String script =
        switch (shell) {
          case BASH -> BashScript.of(Commands.spec());
          case ZSH -> ZshScript.of(Commands.spec());
        };
    console.out().append(script);
  }
}
