package dev.gamut.tools.input.parquet;

import dev.gamut.tools.message.DataException;

/** Something in a file that is not as the format says. */
final class ParquetFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private ParquetFault(String what) {
    super(what);
  }

  static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new ParquetFault(otherwise);
    }
  }

  /**
   * Words whatever went wrong in decoding. The libraries trust the lengths inside a page, so damage
   * there shows as any exception at all, or as a request for a huge array.
   *
   * @param place the start of the message
   * @param part what was being decoded
   */
  static DataException explain(String place, String part, Throwable failure) {
    String damaged = place + "the Parquet data is damaged";
    if (failure instanceof ParquetFault) {
      return new DataException(damaged + ": " + failure.getMessage());
    }
    if (failure instanceof OutOfMemoryError) {
      return new DataException(
          "%s, or its %s needs more than a heap of %s MiB has left"
              .formatted(damaged, part, Runtime.getRuntime().maxMemory() >> 20));
    }
    return new DataException(damaged + ": its " + part + " cannot be decoded");
  }
}
