package dev.gamut.tools.input.bytes;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.regex.Pattern;

/** What an input's first bytes say that it is. */
enum Packing {
  EMPTY("\\z"),
  GZIP("\\x1f\\x8b"),
  /** A frame of data, or one to skip, as pzstd writes first. */
  ZSTANDARD("\\x28\\xb5\\x2f\\xfd|[\\x50-\\x5f]\\x2a\\x4d\\x18"),
  /** An entry, or the end of an archive without any. */
  ZIP("PK(\\x03\\x04|\\x05\\x06)"),
  /** A header such as {@code PAR1,PAR2} or {@code PARENT} has no such control character. */
  PARQUET("PAR[1E].*[\\x00-\\x08\\x15]"),
  TEXT("");

  static final int SIGNATURE_BYTES = 8;

  private final Pattern signature;

  Packing(String signature) {
    this.signature = Pattern.compile(signature, Pattern.DOTALL);
  }

  static Packing of(byte[] start) {
    String text = new String(start, ISO_8859_1);
    for (Packing packing : values()) {
      if (packing.signature.matcher(text).lookingAt()) {
        return packing;
      }
    }
    return TEXT;
  }
}
