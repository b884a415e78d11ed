package dev.gamut.tools.message;

/** One row of an input is malformed, and its reader can go on to the next. */
public final class BadRowException extends DataException {
  private static final long serialVersionUID = 1L;

  public BadRowException(String message) {
    super(message);
  }
}
