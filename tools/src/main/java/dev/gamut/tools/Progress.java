package dev.gamut.tools;

import dev.gamut.tools.output.Console;
import java.util.function.DoubleConsumer;

/** Prints the share of a build that is done, in whole lines so that it suits a log too. */
final class Progress implements DoubleConsumer {
  private final Console console;
  private long shownPercent = -1;

  Progress(Console console) {
    this.console = console;
  }

  @Override
  public void accept(double share) {
    long percent = (long) (share * 100);
    if (percent > shownPercent) {
      shownPercent = percent;
      console.note("building segments: " + percent + "%");
    }
  }
}
