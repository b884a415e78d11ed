package dev.gamut.tools;

import dev.gamut.Axis;
import dev.gamut.tools.range.Condition;
import dev.gamut.tools.range.Where;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The flags that spell a range, on the command line and in a line of {@code --queries} alike. */
final class RangeOptions {
  @Option(
      names = "--where",
      paramLabel = "AXIS=LO..HI",
      description = "Inclusive and repeatable. Either end may be left out; AXIS=V is one value.")
  List<String> where = new ArrayList<>();

  List<Condition> conditions(List<Axis> axes) {
    return where.stream().map(text -> Where.parse(text, axes)).toList();
  }
}
