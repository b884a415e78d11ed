package dev.gamut.internal.index;

import dev.gamut.internal.build.staging.RowPile;
import dev.gamut.internal.query.Result;
import dev.gamut.layout.SectionEntry;
import java.util.List;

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

  private final NameTable numbers = new NameTable();
  private final List<String> names = numbers.names();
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
    int known = numbers.find(color);
    int number = known < 0 ? addColor(color) : known;
    sums.add(number, weight);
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
    return numbers.add(color);
  }

  @Override
  public void close() {
    pile.close();
  }
}
