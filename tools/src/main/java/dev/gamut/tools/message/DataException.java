package dev.gamut.tools.message;

import java.io.IOException;

/** A file is missing, malformed or damaged. Its message is shown as it is; the exit code is 1. */
public sealed class DataException extends RuntimeException permits BadRowException {
  private static final long serialVersionUID = 1L;

  public DataException(String message) {
    super(message);
  }

  /** A failure to read or write the named file. */
  public DataException(String file, IOException cause) {
    super(Messages.describe(file, cause), cause);
  }
}
