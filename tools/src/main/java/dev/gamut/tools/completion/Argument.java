package dev.gamut.tools.completion;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Model.ArgSpec;

/** What can be offered for a positional argument or the value of an option. */
record Argument(List<String> choices, boolean isFile, boolean isList) {
  static Argument of(ArgSpec spec) {
    List<String> choices = new ArrayList<>();
    if (spec.completionCandidates() != null) {
      spec.completionCandidates().forEach(name -> choices.add(name.toLowerCase(Locale.ROOT)));
    }
    return new Argument(
        choices, spec.auxiliaryTypes()[0] == Path.class, !spec.splitRegex().isEmpty());
  }

  String words() {
    return String.join(" ", choices);
  }
}
