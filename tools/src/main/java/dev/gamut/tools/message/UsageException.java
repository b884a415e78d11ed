package dev.gamut.tools.message;

import java.util.List;

/** The command was typed wrongly. Its message is shown as it is, and the exit code is 2. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String[] help;

  public UsageException(String message) {
    this(message, List.of());
  }

  public UsageException(String message, List<String> help) {
    super(message);
    this.help = help.toArray(String[]::new);
  }

  /** The lines to show below the message. */
  public List<String> help() {
    return List.of(help);
  }
}
