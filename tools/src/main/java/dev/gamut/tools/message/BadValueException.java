package dev.gamut.tools.message;

/**
 * One value cannot be read. The message goes on from the quoted value ("is not a number"); the
 * caller, which knows the value's place, puts the two together.
 */
public final class BadValueException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BadValueException(String complaint) {
    super(complaint);
  }

  /** The whole clause, such as {@code 'abc' is not a number}. */
  public String about(String value) {
    return Messages.quote(value) + " " + getMessage();
  }
}
