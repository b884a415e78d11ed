package dev.gamut.internal.grid;

import dev.gamut.internal.points.Points;
import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.storage.SectionSet;
import dev.gamut.internal.wordram.PackedRows;
import dev.gamut.internal.wordram.RowShape;
import dev.gamut.layout.SectionKind;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Sweeps a group's points along one axis and writes the prefix rows of that axis's lines. */
final class RowsWriter {
  /** Upper bounds, with the bit width of the true maxima, on one color's count and weight. */
  record Widths(long maxCount, long maxWeight) {}

  private final Points points;
  private final int fromRank;
  private final int toRank;
  private final int[] otherSlabs;
  private final Lines lines;
  private final Lines other;

  /** The points are in this axis's order; {@code otherSlabs} is their slab on the other axis. */
  RowsWriter(Points points, int fromRank, int toRank, int[] otherSlabs, Lines lines, Lines other) {
    this.points = points;
    this.fromRank = fromRank;
    this.toRank = toRank;
    this.otherSlabs = otherSlabs;
    this.lines = lines;
    this.other = other;
  }

  /** The largest totals of a color between two neighbouring cuts. */
  static Widths measure(Points points, int fromRank, int toRank, int[] cuts) {
    long[] counts = new long[toRank - fromRank];
    long[] weights = new long[counts.length];
    long maxCount = 0;
    long maxWeight = 0;
    for (int cut = 1; cut < cuts.length; cut++) {
      for (int i = cuts[cut - 1]; i < cuts[cut]; i++) {
        int color = points.colors()[i] - fromRank;
        maxCount = Math.max(maxCount, ++counts[color]);
        if (points.hasWeights()) {
          weights[color] += points.weights()[i];
          // Or-ing in every partial sum also catches one that passes 2^63 on its way to wrapping.
          maxWeight |= weights[color] | points.weights()[i];
        }
      }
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
  void writeSlabRows(SectionSet sections, int group, Widths totals) {
    for (Sweep sweep : sweeps(totals, lines.slabCount() + 1)) {
      for (int line = 1; line <= lines.slabCount(); line++) {
        sweep.add(lines.slabLineRank(line - 1), lines.slabLineRank(line));
        sweep.emit(line);
      }
      sections.add(
          SectionKind.GRID_ROWS,
          GroupLayout.rowsPart(group, GroupLayout.SLAB_TABLE, sweep.ofWeights),
          sweep.out);
    }
  }

  /** For each inner strip line, the points between it and the nearest slab line. */
  void writeStripRows(SectionSet sections, int group, int axis) {
    int strips = lines.stripsPerSlab();
    Widths widths =
        strips == 1 ? new Widths(0, 0) : measure(points, fromRank, toRank, halfSlabs(lines));
    for (Sweep sweep : sweeps(widths, lines.innerLineCount())) {
      for (int slab = 0; slab < lines.slabCount() && strips > 1; slab++) {
        sweep.clear();
        for (int line = slab * strips + 1; lines.nearestSlabLine(line) == slab; line++) {
          sweep.add(lines.stripLineRank(line - 1), lines.stripLineRank(line));
          sweep.emit(lines.innerIndex(line));
        }
        sweep.clear();
        for (int line = (slab + 1) * strips - 1; lines.nearestSlabLine(line) > slab; line--) {
          sweep.add(lines.stripLineRank(line), lines.stripLineRank(line + 1));
          sweep.emit(lines.innerIndex(line));
        }
      }
      sections.add(
          SectionKind.GRID_ROWS, GroupLayout.rowsPart(group, axis, sweep.ofWeights), sweep.out);
    }
  }

  private List<Sweep> sweeps(Widths widths, int lineCount) {
    Sweep counts = new Sweep(widths.maxCount(), lineCount, false);
    return points.hasWeights()
        ? List.of(counts, new Sweep(widths.maxWeight(), lineCount, true))
        : List.of(counts);
  }

  /** A packed histogram for each slab of the other axis, of the points added so far. */
  private final class Sweep {
    final boolean ofWeights;
    final SectionBuffer out;
    private final int words;
    private final int laneBits;
    private final long[] bySlab;
    private final long[] prefix;

    Sweep(long maxCounter, int lineCount, boolean ofWeights) {
      RowShape shape = RowShape.holding(toRank - fromRank, maxCounter);
      this.ofWeights = ofWeights;
      this.out = PackedRows.allocate(shape, other.rowCount(lineCount));
      this.words = shape.words();
      this.laneBits = shape.laneBits();
      this.bySlab = new long[lineCount == 0 ? 0 : other.slabCount() * words];
      this.prefix = new long[words];
    }

    void clear() {
      Arrays.fill(bySlab, 0);
    }

    void add(int from, int to) {
      for (int i = from; i < to; i++) {
        int color = points.colors()[i] - fromRank;
        int lane = color / words;
        bySlab[otherSlabs[i] * words + color - lane * words] +=
            (ofWeights ? points.weights()[i] : 1) << (lane * laneBits);
      }
    }

    void emit(int line) {
      Arrays.fill(prefix, 0);
      for (int slab = 0; slab < other.slabCount(); slab++) {
        int row = PackedRows.HEADER_BYTES + other.row(line, slab + 1) * words * Long.BYTES;
        for (int word = 0; word < words; word++) {
          prefix[word] += bySlab[slab * words + word];
          out.putLong(row + word * Long.BYTES, prefix[word]);
        }
      }
    }
  }
}
