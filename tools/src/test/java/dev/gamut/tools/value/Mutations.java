package dev.gamut.tools.value;

import java.util.Random;

/** Damages text for the fuzz tests. */
public final class Mutations {
  private static final String LETTERS =
      "0123456789012690+-−.,:/ '()[]@=eETtZzPM$€\t\u00a0\0５٣é\ud83d";

  private Mutations() {}

  /** The text after one to three small edits. */
  public static String of(String text, Random random) {
    StringBuilder edited = new StringBuilder(text);
    for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
      int from = random.nextInt(edited.length() + 1);
      int to = Math.min(edited.length(), from + random.nextInt(1, 4));
      String letter = String.valueOf(LETTERS.charAt(random.nextInt(LETTERS.length())));
      switch (random.nextInt(6)) {
        case 0 -> edited.insert(from, letter);
        case 1 -> edited.delete(from, to);
        case 2 -> edited.setLength(from);
        case 3 -> edited.insert(from, edited.substring(from, to).repeat(1 << random.nextInt(10)));
        default -> edited.replace(from, from + 1, letter);
      }
    }
    return edited.toString();
  }
}
