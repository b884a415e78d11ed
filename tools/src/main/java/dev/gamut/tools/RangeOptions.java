package dev.gamut.tools;

import dev.gamut.Axis;
import dev.gamut.tools.message.Messages;
import dev.gamut.tools.message.UsageException;
import dev.gamut.tools.range.Condition;
import dev.gamut.tools.range.Where;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import picocli.CommandLine.Option;

/** The flags that spell a range, on the command line and in a line of {@code --queries} alike. */
final class RangeOptions {
  @Option(
      names = "--where",
      paramLabel = "AXIS=LO..HI",
      description = "Inclusive and repeatable. Either end may be left out; AXIS=V is one value.")
  List<String> where = new ArrayList<>();

  /** Reads FLAG VALUE and FLAG=VALUE. Picocli would take far longer over a line than its query. */
  static RangeOptions parse(List<String> words) {
    RangeOptions range = new RangeOptions();
    Iterator<String> rest = words.iterator();
    while (rest.hasNext()) {
      String[] flag = rest.next().split("=", 2);
      if (!flag[0].equals("--where")) {
        throw new UsageException("expected --where but found " + Messages.quote(flag[0]));
      }
      if (flag.length == 1 && !rest.hasNext()) {
        throw new UsageException(flag[0] + " needs a value");
      }
      range.where.add(flag.length == 2 ? flag[1] : rest.next());
    }
    return range;
  }

  List<Condition> conditions(List<Axis> axes) {
    return where.stream().map(text -> Where.parse(text, axes)).toList();
  }
}
