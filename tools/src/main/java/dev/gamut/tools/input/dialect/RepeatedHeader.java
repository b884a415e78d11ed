package dev.gamut.tools.input.dialect;

import dev.gamut.tools.value.TypedText;
import java.util.Arrays;
import java.util.List;

/** Knows a table's header when it comes again, as it does where files were joined. */
public final class RepeatedHeader {
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private final int[] positions;
  private final List<String> header;
  private final String[] names;
  private final boolean isPossible;

  /**
   * @param positions those of the wanted columns in the header, the color last
   */
  public RepeatedHeader(CsvLayout layout, int[] positions) {
    this.positions = positions;
    header = layout.first().values();
    names = Arrays.stream(positions).mapToObj(header::get).toArray(String[]::new);
    // Under names such as 2019 and 2020, a row that repeats them could be data.
    isPossible =
        layout.hasHeader()
            && Arrays.stream(names).limit(names.length - 1).anyMatch(AxisCells::isText);
  }

  public boolean matches(CsvRow row) {
    for (int i = 0; isPossible && i < positions.length; i++) {
      if (positions[i] >= row.width()
          || !name(row.field(positions[i])).equalsIgnoreCase(names[i])) {
        return false;
      }
    }
    return isPossible;
  }

  /** Whether each wanted field is one of the header's names, wherever that stood. */
  public boolean matchesInAnyOrder(CsvRow row) {
    for (int i = 0; isPossible && i < positions.length; i++) {
      if (positions[i] >= row.width() || !isName(name(row.field(positions[i])))) {
        return false;
      }
    }
    return isPossible;
  }

  /** The first character clears most rows of data without a comparison. */
  private boolean isName(String field) {
    return !field.isEmpty()
        && Character.isLetter(field.charAt(0))
        && header.stream().anyMatch(field::equalsIgnoreCase);
  }

  /** Each file may have brought its mark, behind which quotes were not seen as such. */
  private static String name(String field) {
    boolean isMarked = !field.isEmpty() && field.charAt(0) == BYTE_ORDER_MARK;
    return TypedText.trim(isMarked ? field.substring(1).replaceAll("^\"|\"$", "") : field);
  }
}
