package dev.gamut.tools.output;

import java.util.List;

/** Writes one result. Nothing, not even a header, comes out before the first row or the end. */
public interface RowWriter {
  /** Takes one cell for each column. An empty cell in a column of numbers has no value. */
  void row(List<String> cells);

  /** Writes all that is held back. More rows may follow, which a table sets out as a new one. */
  void finish();
}
