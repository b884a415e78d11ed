package dev.gamut.tools.column;

/** A fixed number of 64-bit words, all zero at first. */
interface Page {
  /** 128 KiB: little for a small build to clear, and few enough objects for a huge one. */
  int WORDS = 1 << 14;

  int BYTES = WORDS * Long.BYTES;

  long get(int word);

  void set(int word, long value);
}
