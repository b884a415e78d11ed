package dev.gamut.tools.input.cell;

/**
 * A value contradicts how earlier ones were read. Either side may be the wrong one, so no row is
 * skipped for it. The message goes on from the quoted value.
 */
public final class ReadingConflict extends RuntimeException {
  private static final long serialVersionUID = 1L;

  ReadingConflict(String complaint) {
    super(complaint);
  }
}
