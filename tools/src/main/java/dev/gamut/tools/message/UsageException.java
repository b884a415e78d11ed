package dev.gamut.tools.message;

/** The command was typed wrongly. Its message is shown as it is, and the exit code is 2. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UsageException(String message) {
    super(message);
  }
}
