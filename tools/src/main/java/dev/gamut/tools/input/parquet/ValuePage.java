package dev.gamut.tools.input.parquet;

import java.nio.ByteBuffer;
import org.apache.parquet.format.Encoding;

/**
 * A page of data or a dictionary, unpacked but not yet decoded.
 *
 * @param valueCount with the nulls, which have levels but no part in {@code values}
 */
record ValuePage(
    int valueCount,
    Numbers repetitions,
    Numbers definitions,
    Encoding encoding,
    ByteBuffer values) {

  /** The levels of a column that stores none. They are all zero, as a new array is. */
  static final Numbers NO_LEVELS = (levels, count) -> {};

  /** Levels or dictionary ids. */
  interface Numbers {
    /** Puts the next ones at the start of the array. */
    void read(int[] numbers, int count);
  }
}
