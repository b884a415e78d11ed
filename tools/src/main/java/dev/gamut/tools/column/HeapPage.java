package dev.gamut.tools.column;

/** A page in an array. */
final class HeapPage implements Page {
  private final long[] words = new long[WORDS];

  @Override
  public long get(int word) {
    return words[word];
  }

  @Override
  public void set(int word, long value) {
    words[word] = value;
  }
}
