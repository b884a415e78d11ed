package dev.gamut;

import dev.gamut.internal.index.IndexReader;
import dev.gamut.layout.LayoutException;
import java.io.IOException;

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

  /** The exception for a failure while reading the structures of the file named {@code source}. */
  static IndexFormatException of(String source, RuntimeException failure) {
    return new IndexFormatException(source, IndexReader.asDamage(failure));
  }

  private IndexFormatException(String source, LayoutException cause) {
    super(source + ": " + cause.getMessage(), cause);
    this.reason =
        switch (cause.reason()) {
          case FOREIGN -> Reason.FOREIGN;
          case TOO_NEW -> Reason.TOO_NEW;
          case CORRUPT -> Reason.CORRUPT;
        };
  }

  /** Why the file was refused. */
  public Reason reason() {
    return reason;
  }
}
