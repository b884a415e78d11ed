package dev.gamut;

/** The structure chosen with {@link QueryCursor#using} is absent or cannot answer the query. */
public final class UnsupportedQueryException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  UnsupportedQueryException(String message) {
    super(message);
  }
}
