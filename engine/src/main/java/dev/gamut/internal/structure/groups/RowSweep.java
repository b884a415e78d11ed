package dev.gamut.internal.structure.groups;

import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.wordram.RowShape;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A packed histogram of the points added so far, for each cell of a table of {@code height} by
 * {@code width}. Its prefix sums are the rows of one line across the points' order.
 */
public final class RowSweep {
  /** Finds the cells of some points. */
  public interface Locator {
    /** Sets {@code cells[i - from]} for each point i, or leaves them all 0. */
    void locate(int from, int to, int[] cells);
  }

  /** Cells are found for this many points at a time, which keeps both loops tight. */
  private static final int CHUNK = 1024;

  private final GroupColors points;
  private final Locator locator;
  private final int[] cells = new int[CHUNK];
  private final boolean ofWeights;
  private final int words;
  private final int[] wordOfColor;
  private final int[] shiftOfColor;
  private final long[] byCell;

  /**
   * The sums over the cells so far in this row of the table, and the prefix rows of the one before.
   */
  private final long[] across;

  private final long[] above;

  public RowSweep(
      GroupColors points,
      RowShape shape,
      boolean ofWeights,
      int height,
      int width,
      Locator locator) {
    this.points = points;
    this.locator = locator;
    this.ofWeights = ofWeights;
    this.words = shape.words();
    this.wordOfColor = IntStream.range(0, shape.counterCount()).map(shape::word).toArray();
    this.shiftOfColor = IntStream.range(0, shape.counterCount()).map(shape::shift).toArray();
    this.byCell = new long[height * width * words];
    this.across = new long[words];
    this.above = new long[width * words];
  }

  /** Room for the rows of some lines. */
  public SectionBuffer newRows(int lineCount) {
    SectionBuffer rows = new SectionBuffer();
    rows.reserve((long) lineCount * byCell.length * Long.BYTES);
    return rows;
  }

  public void clear() {
    Arrays.fill(byCell, 0);
  }

  public void add(int from, int to) {
    for (int first = from; first < to; first += CHUNK) {
      int count = Math.min(CHUNK, to - first);
      locator.locate(first, first + count, cells);
      for (int i = 0; i < count; i++) {
        int color = points.colors[first + i];
        byCell[cells[i] * words + wordOfColor[color]] +=
            (ofWeights ? points.weights[first + i] : 1) << shiftOfColor[color];
      }
    }
  }

  /** Writes one line's rows. */
  public void emit(SectionBuffer rows, int line) {
    Arrays.fill(above, 0);
    for (int first = 0; first < byCell.length; first += above.length) {
      Arrays.fill(across, 0);
      for (int cell = 0; cell < above.length; cell += words) {
        int row = (line * byCell.length + first + cell) * Long.BYTES;
        for (int word = 0; word < words; word++) {
          across[word] += byCell[first + cell + word];
          above[cell + word] += across[word];
          rows.putLong(row + word * Long.BYTES, above[cell + word]);
        }
      }
    }
  }
}
