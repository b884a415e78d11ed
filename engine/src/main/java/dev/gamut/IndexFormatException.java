package dev.gamut;

import dev.gamut.internal.index.IndexReader;
import dev.gamut.layout.LayoutException;
import java.io.IOException;
import java.nio.file.Path;

/** A file that cannot be read as an index. The message names the file and the place in it. */
public final class IndexFormatException extends IOException {
  private static final long serialVersionUID = 1L;

  /** Why the file was refused. */
  public enum Reason {
    /** It is not a Gamut index. */
    FOREIGN,
    /** A newer release wrote it. */
    TOO_NEW,
    /** It was cut short or changed. */
    CORRUPT
  }

  /** Why the file was refused. */
  private final Reason reason;

  /** An exception whose message is the file, then that of the cause. */
  public IndexFormatException(Path file, Reason reason, Throwable cause) {
    this(file.toString(), reason, cause);
  }

  private IndexFormatException(String source, Reason reason, Throwable cause) {
    super(source + ": " + cause.getMessage(), cause);
    this.reason = reason;
  }

  /** The exception for a failure while reading the file's structures. */
  static IndexFormatException of(String source, RuntimeException failure) {
    LayoutException cause = IndexReader.asDamage(failure);
    return new IndexFormatException(source, Reason.valueOf(cause.reason().name()), cause);
  }

  /** Why the file was refused. */
  public Reason reason() {
    return reason;
  }
}
