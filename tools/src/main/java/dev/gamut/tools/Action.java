package dev.gamut.tools;

import dev.gamut.tools.output.Console;

/** A command whose options have been parsed. It reports failure by throwing. */
interface Action {
  void run(Console console);
}
