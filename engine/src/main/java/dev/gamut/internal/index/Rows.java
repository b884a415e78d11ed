package dev.gamut.internal.index;

import dev.gamut.internal.build.staging.RowPile;
import dev.gamut.internal.query.Result;
import dev.gamut.layout.SectionEntry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a build, checked against the limits. Colors are numbered as they arrive. Not
 * thread-safe.
 */
public final class Rows implements AutoCloseable {
  /** The most that an index holds. Tests lower them. */
  public record Limits(long rows, int colors, long dictionaryBytes) {
    /** A count and a color id must fit a {@link Result}'s row, and the names one section. */
    public static final Limits OF_FORMAT =
        new Limits(1L << 36, 1 << Result.ID_BITS, SectionEntry.MAX_BYTE_LENGTH);
  }

  private static final int MAX_RECENT = 1 << 18;

  // Not an open-addressing map, which names with equal hashes would make quadratic.
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private @Nullable String[] recent = new String[16];
  private int[] recentNumbers = new int[recent.length];
  private final RowPile pile;
  private final Limits limits;
  private long dictionaryBytes = Integer.BYTES;

  private final WeightSums sums = new WeightSums(names::get);

  public Rows(RowPile pile) {
    this(pile, Limits.OF_FORMAT);
  }

  Rows(RowPile pile, Limits limits) {
    this.pile = pile;
    this.limits = limits;
  }

  public RowPile pile() {
    return pile;
  }

  public int colorCount() {
    return names.size();
  }

  List<String> names() {
    return names;
  }

  /** Adds a row of weight 1, or throws and leaves the rows as they were. */
  public void add(long[] point, String color) {
    pile.add(point, admit(color, 1), 1);
  }

  /** The same with a weight, which makes the rows weighted. */
  public void add(long[] point, String color, long weight) {
    int number = admit(color, weight);
    pile.keepWeights();
    pile.add(point, number, weight);
  }

  /** Does all of adding a row that can fail, and returns its color's number. */
  private int admit(String color, long weight) {
    if (pile.count() == limits.rows()) {
      throw new IllegalArgumentException("an index holds at most " + limits.rows() + " points");
    }
    pile.makeRoom();
    int number = numberOf(color);
    sums.add(number, weight);
    return number;
  }

  /** The cache saves two of a map's three misses where the caller reuses its strings. */
  private int numberOf(String color) {
    int slot = (color.hashCode() * 0x9E37_79B9) >>> Integer.numberOfLeadingZeros(recent.length - 1);
    if (color.equals(recent[slot])) {
      return recentNumbers[slot];
    }
    int number = numbers.getOrDefault(color, -1);
    if (number < 0) {
      number = addColor(color);
    }
    if (names.size() * 4 > recent.length && recent.length < MAX_RECENT) {
      recent = new String[2 * recent.length];
      recentNumbers = new int[recent.length];
    } else {
      recent[slot] = names.get(number);
      recentNumbers[slot] = number;
    }
    return number;
  }

  private int addColor(String color) {
    int nameBytes = Text.checkedLength(color, () -> "the color of row " + (pile.count() + 1));
    if (names.size() == limits.colors()) {
      throw new IllegalArgumentException("an index holds at most " + limits.colors() + " colors");
    }
    if (dictionaryBytes + nameBytes + Integer.BYTES > limits.dictionaryBytes()) {
      throw new IllegalArgumentException(
          "the color names of an index take at most "
              + limits.dictionaryBytes()
              + " bytes together, with 4 more for each");
    }
    dictionaryBytes += nameBytes + Integer.BYTES;
    numbers.put(color, names.size());
    names.add(color);

    return names.size() - 1;
  }

  @Override
  public void close() {
    pile.close();
  }
}
