package dev.gamut.layout;

/** Bytes that are not what the format says. The message gives the place but not the file. */
public final class LayoutException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Why the bytes were refused. */
  public enum Reason {
    FOREIGN,
    TOO_NEW,
    CORRUPT
  }

  private final Reason reason;

  public LayoutException(Reason reason, String message) {
    super(message);
    this.reason = reason;
  }

  /** Damage at {@code place}. */
  public static LayoutException corrupt(String place, String expected, Object found) {
    return new LayoutException(
        Reason.CORRUPT, place + " is damaged: expected " + expected + ", found " + found);
  }

  public Reason reason() {
    return reason;
  }
}
