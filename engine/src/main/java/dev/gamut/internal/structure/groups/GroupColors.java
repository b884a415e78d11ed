package dev.gamut.internal.structure.groups;

import dev.gamut.internal.query.PointColorsWriter;
import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.storage.SectionSet;
import dev.gamut.internal.wordram.Bits;
import dev.gamut.internal.wordram.PackedRows;
import dev.gamut.internal.wordram.RowShape;
import dev.gamut.layout.SectionType;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** The colors and weights of a group's points in some order, during a build. */
public class GroupColors {
  /** A color's greatest count, and a bound on its weight that has the true greatest's width. */
  public record Widths(long maxCount, long maxWeight) {}

  /** Writes a table's rows after row 0, given what sums them. */
  public interface Table {
    void write(RowShape shape, boolean ofWeights, Consumer<SectionBuffer> out);
  }

  public final int fromRank;
  public final int colorCount;

  /** Each point's rank less the group's first. */
  public final char[] colors;

  /** Empty if the points have none. */
  public final long[] weights;

  public GroupColors(int fromRank, int colorCount, int size, boolean weighted) {
    this.fromRank = fromRank;
    this.colorCount = colorCount;
    this.colors = new char[size];
    this.weights = new long[weighted ? size : 0];
  }

  /** Narrower counters than a byte would save less than adding eight at a time does. */
  public static int countBits(long maxCount) {
    return Math.max(Byte.SIZE, Bits.width(maxCount));
  }

  public final int size() {
    return colors.length;
  }

  public final boolean hasWeights() {
    return weights.length > 0;
  }

  /** For some order of these points, to be filled by {@link #copy}. */
  public final PointColorsWriter newColors() {
    return new PointColorsWriter(size(), fromRank, colorCount - 1, Bits.union(weights));
  }

  public final void copy(int position, PointColorsWriter target, int point) {
    target.set(point, colors[position], hasWeights() ? weights[position] : 0);
  }

  /** Copies {@code count} points from {@code first} on to the same places, in another order. */
  public final void copy(int first, int[] order, int count, PointColorsWriter target) {
    for (int i = 0; i < count; i++) {
      copy(first + order[i], target, first + i);
    }
  }

  /** The largest totals of a color between two neighbouring cuts. */
  public final Widths measure(int[] cuts) {
    int[] counts = new int[colorCount];
    long[] sums = new long[hasWeights() ? counts.length : 0];
    int maxCount = 0;
    long maxWeight = 0;
    for (int cut = 1; cut < cuts.length; cut++) {
      for (int i = cuts[cut - 1]; i < cuts[cut]; i++) {
        counts[colors[i]]++;
      }
      for (int i = cuts[cut - 1]; i < cuts[cut] && hasWeights(); i++) {
        sums[colors[i]] += weights[i];
        // Or-ing in every partial sum also catches one that passes 2^63 on its way to wrapping.
        maxWeight |= sums[colors[i]] | weights[i];
      }
      maxCount = Math.max(maxCount, Arrays.stream(counts).max().orElseThrow());
      Arrays.fill(counts, 0);
      Arrays.fill(sums, 0);
    }
    return new Widths(maxCount, maxWeight);
  }

  /** The shape of rows whose counts, or weights, are within these widths. */
  public final RowShape shape(Widths widths, boolean ofWeights) {
    return new RowShape(
        colorCount,
        ofWeights ? Math.max(1, Bits.width(widths.maxWeight())) : countBits(widths.maxCount()));
  }

  /**
   * Adds the sections that {@link CountRows} reads. Rows are half of a file, so they are made as
   * they are written and never held whole.
   */
  public final void addTable(
      SectionSet sections, SectionType kind, int part, Widths widths, Table table) {
    for (boolean ofWeights : hasWeights() ? List.of(false, true) : List.of(false)) {
      RowShape shape = shape(widths, ofWeights);
      sections.addInPieces(
          kind,
          part + (ofWeights ? 1 : 0),
          out -> {
            out.accept(PackedRows.allocate(shape, 1));
            table.write(shape, ofWeights, out);
          });
    }
  }
}
