package dev.gamut.tools.input.dialect;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the first line that, under some delimiter, names every wanted column. So neither the
 * delimiter nor the number of title lines is a guess.
 */
final class HeaderSearch {
  private HeaderSearch() {}

  /** That line, or else the likeliest header, or null if no line can be split at all. */
  static @Nullable CsvLayout find(CsvSample sample, List<String> wanted) throws IOException {
    CsvLayout best = null;
    for (CsvSample.Line line : sample.lines()) {
      if (!sample.canStartAt(line)) {
        break;
      }
      for (char delimiter : sample.delimiters()) {
        CsvSample.Fields fields = sample.parse(line, delimiter);
        CsvLayout header = fields == null ? null : new CsvLayout(fields, true);
        if (header != null && (best == null || fitsBetter(header, best, wanted))) {
          best = header;
        }
      }
      if (best != null && best.matchCount(wanted) == wanted.size()) {
        break;
      }
    }
    return best;
  }

  /** Short of a match, the likeliest header is the first line that splits into several names. */
  private static boolean fitsBetter(CsvLayout header, CsvLayout other, List<String> wanted) {
    long lead = header.matchCount(wanted) - other.matchCount(wanted);
    boolean comparable =
        header.first().line().equals(other.first().line()) || other.namedWidth() < 2;
    return lead > 0 || (lead == 0 && comparable && header.namedWidth() > other.namedWidth());
  }
}
