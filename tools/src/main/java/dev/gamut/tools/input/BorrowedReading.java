package dev.gamut.tools.input;

import dev.gamut.tools.message.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Notices an input whose decimal mark, or order of day and month, only another input settles. That
 * is right for a series of exports and wrong for files from two countries, so it gets a warning.
 */
final class BorrowedReading {
  private final String flag;
  private final Function<String, @Nullable Object> first;
  private final Function<String, @Nullable Object> second;
  private final List<String> borrowers = new ArrayList<>();
  private boolean anyInputSettles;
  private boolean inputSettles;
  private @Nullable String doubtful;

  /** Each function is one reading of a cell, or null if it has none that way. */
  BorrowedReading(
      String flag,
      Function<String, @Nullable Object> first,
      Function<String, @Nullable Object> second) {
    this.flag = flag;
    this.first = first;
    this.second = second;
  }

  void see(String cell) {
    if (inputSettles) {
      return;
    }
    Object one = first.apply(cell);
    Object other = second.apply(cell);
    inputSettles = (one == null) != (other == null);
    if (doubtful == null && one != null && other != null && !one.equals(other)) {
      doubtful = cell;
    }
  }

  void endInput(String file) {
    if (doubtful != null && !inputSettles) {
      borrowers.add(file + ": " + Messages.quote(doubtful));
    }
    anyInputSettles |= inputSettles;
    inputSettles = false;
    doubtful = null;
  }

  void warn(Consumer<String> warnings) {
    if (anyInputSettles && !borrowers.isEmpty()) {
      warnings.accept(
          "%s has two readings and was read as in the other inputs%s; %s confirms that"
              .formatted(
                  borrowers.get(0),
                  borrowers.size() == 1
                      ? ""
                      : ", as in " + Messages.count(borrowers.size() - 1, "more file"),
                  flag));
    }
  }
}
