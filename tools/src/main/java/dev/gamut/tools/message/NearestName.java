package dev.gamut.tools.message;

import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the name that a mistyped or shortened one was meant to be. */
final class NearestName {
  /** Longer texts are not names that anyone types, and would take quadratic time. */
  private static final int MAX_CHARS = 200;

  private static final int MIN_PART_CHARS = 3;
  private static final int CHARS_PER_EDIT = 3;

  private NearestName() {}

  /** The first of the nearest names, or null if none is near. */
  static @Nullable String of(String wanted, Collection<String> known) {
    String typed = wanted.toLowerCase(Locale.ROOT);
    String nearest = null;
    int fewestEdits = Integer.MAX_VALUE;
    for (String name : known) {
      String folded = name.toLowerCase(Locale.ROOT);
      int longer = Math.max(typed.length(), folded.length());
      if (longer <= MAX_CHARS) {
        int edits = edits(typed, folded);
        boolean near =
            edits <= longer / CHARS_PER_EDIT || isPart(typed, folded) || isPart(folded, typed);
        if (near && edits < fewestEdits) {
          fewestEdits = edits;
          nearest = name;
        }
      }
    }
    return nearest;
  }

  private static boolean isPart(String part, String whole) {
    return part.length() >= MIN_PART_CHARS && (whole.startsWith(part) || whole.endsWith(part));
  }

  /** Insertions, deletions, replacements and swaps of neighbours, each counting as one. */
  private static int edits(String from, String to) {
    int[][] cost = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[from.length()][to.length()];
  }
}
