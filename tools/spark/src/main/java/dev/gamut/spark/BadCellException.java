package dev.gamut.spark;

/** A value that no index can hold. The option {@code skip-bad} skips its row. */
final class BadCellException extends RuntimeException {
  private static final long serialVersionUID = 1;

  BadCellException(String column, Object value, String complaint) {
    super("column " + column + ": '" + value + "' " + complaint, null, false, false);
  }
}
