package dev.gamut.internal.structure.grid;

import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.storage.SectionSet;
import dev.gamut.internal.wordram.Bits;
import dev.gamut.internal.wordram.PackedRows;
import dev.gamut.internal.wordram.RowShape;
import dev.gamut.layout.SectionKind;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Sweeps a group's points along one axis and writes the prefix rows of that axis's lines. The rows
 * are half of a file, so they are made as they are written and never held whole.
 */
final class RowsWriter {
  /** A color's greatest count, and a bound on its weight that has the true greatest's width. */
  record Widths(long maxCount, long maxWeight) {}

  private final AxisOrder points;
  private final Lines lines;
  private final Lines other;

  RowsWriter(AxisOrder points, Lines lines, Lines other) {
    this.points = points;
    this.lines = lines;
    this.other = other;
  }

  /** The largest totals of a color between two neighbouring cuts. */
  static Widths measure(AxisOrder points, int[] cuts) {
    int[] counts = new int[points.colorCount];
    long[] weights = new long[points.hasWeights() ? counts.length : 0];
    int maxCount = 0;
    long maxWeight = 0;
    for (int cut = 1; cut < cuts.length; cut++) {
      for (int i = cuts[cut - 1]; i < cuts[cut]; i++) {
        counts[points.colors[i]]++;
      }
      for (int i = cuts[cut - 1]; i < cuts[cut] && points.hasWeights(); i++) {
        weights[points.colors[i]] += points.weights[i];
        // Or-ing in every partial sum also catches one that passes 2^63 on its way to wrapping.
        maxWeight |= weights[points.colors[i]] | points.weights[i];
      }
      maxCount = Math.max(maxCount, Arrays.stream(counts).max().orElseThrow());
      Arrays.fill(counts, 0);
      Arrays.fill(weights, 0);
    }
    return new Widths(maxCount, maxWeight);
  }

  /** Cuts at every slab line and at the middle of every slab. */
  static int[] halfSlabs(Lines lines) {
    int strips = lines.stripsPerSlab();
    return IntStream.rangeClosed(0, 2 * lines.slabCount())
        .map(i -> lines.stripLineRank(i / 2 * strips + i % 2 * (strips - strips / 2)))
        .toArray();
  }

  /** For each slab line, the points before it. */
  void addSlabRows(SectionSet sections, int group, Widths totals) {
    addTable(
        sections,
        group,
        GroupLayout.SLAB_TABLE,
        totals,
        (shape, ofWeights, out) -> {
          Sweep sweep = new Sweep(shape, ofWeights, 1);
          for (int line = 0; line <= lines.slabCount(); line++) {
            sweep.add(lines.slabLineRank(Math.max(0, line - 1)), lines.slabLineRank(line));
            sweep.emit(0);
            out.accept(sweep.rows);
          }
        });
  }

  /** For each inner strip line, the points between it and the nearest slab line. */
  void addStripRows(SectionSet sections, int group, int axis) {
    int strips = lines.stripsPerSlab();
    if (strips == 1) {
      addTable(sections, group, axis, new Widths(0, 0), (shape, ofWeights, out) -> {});
    } else {
      addTable(sections, group, axis, measure(points, halfSlabs(lines)), this::writeStripRows);
    }
  }

  private void writeStripRows(RowShape shape, boolean ofWeights, Consumer<SectionBuffer> out) {
    int strips = lines.stripsPerSlab();
    Sweep sweep = new Sweep(shape, ofWeights, strips - 1);
    for (int slab = 0; slab < lines.slabCount(); slab++) {
      sweep.clear();
      for (int line = slab * strips + 1; lines.nearestSlabLine(line) == slab; line++) {
        sweep.add(lines.stripLineRank(line - 1), lines.stripLineRank(line));
        sweep.emit(line % strips - 1);
      }
      sweep.clear();
      for (int line = (slab + 1) * strips - 1; lines.nearestSlabLine(line) > slab; line--) {
        sweep.add(lines.stripLineRank(line), lines.stripLineRank(line + 1));
        sweep.emit(line % strips - 1);
      }
      out.accept(sweep.rows);
    }
  }

  /** Writes a table's rows after row 0. */
  private interface Table {
    void write(RowShape shape, boolean ofWeights, Consumer<SectionBuffer> out);
  }

  private void addTable(SectionSet sections, int group, int number, Widths widths, Table table) {
    for (boolean ofWeights : points.hasWeights() ? List.of(false, true) : List.of(false)) {
      RowShape shape =
          new RowShape(
              points.colorCount,
              ofWeights
                  ? Math.max(1, Bits.width(widths.maxWeight()))
                  : GroupLayout.countBits(widths.maxCount()));
      sections.addInPieces(
          SectionKind.GRID_ROWS,
          GroupLayout.rowsPart(group, number, ofWeights),
          out -> {
            out.accept(PackedRows.allocate(shape, 1));
            table.write(shape, ofWeights, out);
          });
    }
  }

  /** A packed histogram for each slab of the other axis, of the points added so far. */
  private final class Sweep {
    /** The rows of a few lines. */
    final SectionBuffer rows = new SectionBuffer();

    private final boolean ofWeights;
    private final int words;
    private final int[] wordOfColor;
    private final int[] shiftOfColor;
    private final long[] bySlab;
    private final long[] prefix;

    Sweep(RowShape shape, boolean ofWeights, int lineCount) {
      this.ofWeights = ofWeights;
      this.words = shape.words();
      this.wordOfColor = IntStream.range(0, shape.counterCount()).map(shape::word).toArray();
      this.shiftOfColor = IntStream.range(0, shape.counterCount()).map(shape::shift).toArray();
      this.bySlab = new long[other.slabCount() * words];
      this.prefix = new long[words];
      rows.reserve((long) lineCount * bySlab.length * Long.BYTES);
    }

    void clear() {
      Arrays.fill(bySlab, 0);
    }

    void add(int from, int to) {
      int slabPoints = other.slabPoints();
      for (int i = from; i < to; i++) {
        int color = points.colors[i];
        bySlab[points.otherPositions[i] / slabPoints * words + wordOfColor[color]] +=
            (ofWeights ? points.weights[i] : 1) << shiftOfColor[color];
      }
    }

    void emit(int line) {
      Arrays.fill(prefix, 0);
      for (int slab = 0; slab < other.slabCount(); slab++) {
        int row = (line * bySlab.length + slab * words) * Long.BYTES;
        for (int word = 0; word < words; word++) {
          prefix[word] += bySlab[slab * words + word];
          rows.putLong(row + word * Long.BYTES, prefix[word]);
        }
      }
    }
  }
}
