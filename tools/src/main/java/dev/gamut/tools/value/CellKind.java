package dev.gamut.tools.value;

import java.util.List;
import java.util.regex.Pattern;

/** What a trimmed cell could be, in any spelling. */
public enum CellKind {
  NUMBER,
  TIME,
  OTHER;

  private static final List<String> MISSING = List.of("NA", "NULL", "NaN", "N/A");

  /** Those of Excel and Google Sheets, in any language, and LibreOffice's. */
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("(?i)#[¡¿]?\\p{L}[\\p{L}/0]++[!?]|#N/[AD]|#NV|#GETTING_DATA|Err:5\\d\\d");

  public static CellKind of(String text) {
    Moment dayFirst = TimeParser.parse(text, DateOrder.DMY);
    Moment time = dayFirst == null ? TimeParser.parse(text, DateOrder.MDY) : dayFirst;
    if (time != null) {
      return time.extent() == Moment.Extent.YEAR ? NUMBER : TIME;
    }
    return Numbers.parseEitherWay(Amount.of(text).number()) == null ? OTHER : NUMBER;
  }

  /** Whether the cell stands for no value. */
  public static boolean isMissing(String text) {
    // The first character clears nearly every cell without a comparison.
    return text.isEmpty()
        || ("Nn#E".indexOf(text.charAt(0)) >= 0
            && (MISSING.stream().anyMatch(text::equalsIgnoreCase)
                || SPREADSHEET_ERROR.matcher(text).matches()));
  }

  /** Whether the cell is a number or a time. */
  public static boolean isValue(String text) {
    return of(text) != OTHER;
  }

  /** Whether the cell could be in no column of numbers or times. */
  public static boolean isText(String text) {
    return !isMissing(text) && !isValue(text);
  }
}
