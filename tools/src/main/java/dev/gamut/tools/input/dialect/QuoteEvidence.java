package dev.gamut.tools.input.dialect;

import dev.gamut.tools.input.dialect.CsvRow.Sign;
import dev.gamut.tools.message.DataException;
import java.util.function.Consumer;

/** Checks that a tab-separated file is of one mind on whether quotes enclose fields or are text. */
public final class QuoteEvidence {
  private static final String ADVICE =
      "add --quote none if quotes are text, or else --quote double";

  private final String file;
  private long firstStrayLine;
  private long firstEnclosingLine;

  public QuoteEvidence(String file) {
    this.file = file;
  }

  public void weigh(CsvRow row, long line) {
    if (row.shows(Sign.ENCLOSES_ROWS)) {
      throw new DataException(
          "%s, line %s: quotes enclose what could be several rows; %s"
              .formatted(file, line, ADVICE));
    }
    if (firstStrayLine == 0 && row.shows(Sign.STRAY_QUOTE)) {
      firstStrayLine = line;
    }
    if (firstEnclosingLine == 0 && row.shows(Sign.DEPENDS_ON_QUOTES)) {
      firstEnclosingLine = line;
    }
    if (firstStrayLine > 0 && firstEnclosingLine > 0) {
      throw new DataException(
          "%s, line %s: a quote starts a field without enclosing it, unlike those on line %s; %s"
              .formatted(file, firstStrayLine, firstEnclosingLine, ADVICE));
    }
  }

  public void finish(Consumer<String> warnings) {
    if (firstStrayLine > 0) {
      warnings.accept(
          "%s, line %s: a quote starts a field without enclosing it, so quotes were read as text; --quote none confirms that"
              .formatted(file, firstStrayLine));
    }
  }
}
