package dev.gamut.internal.structure.capped;

import dev.gamut.internal.query.PointColors;
import dev.gamut.internal.query.Tally;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.wordram.Bits;
import dev.gamut.internal.wordram.Steps;
import java.util.Arrays;

/**
 * The capped query. Each grid on the way merges its pieces in its own rank space, and converts the
 * sum to its parent's on the way out. Not thread-safe.
 */
final class CappedCount extends GridWalk {
  private final Tally[] tallies;
  private final PointColors colors = new PointColors();

  /** The answer goes to {@code answer}, by the segment's ranks. */
  CappedCount(int maxDepth, int slabColorCapacity, Tally answer, Steps steps) {
    super(maxDepth, steps);
    this.tallies = new Tally[Math.max(1, maxDepth)];
    Arrays.setAll(
        tallies,
        depth ->
            depth == 0
                ? answer
                : new Tally(slabColorCapacity, rank -> 0, answer.isWeighted(), steps));
  }

  @Override
  void list(Section section, int byteOffset, int depth) {
    tallies[depth].addList(section, byteOffset);
  }

  @Override
  void points(Section section, int node, Range range, int depth) {
    if (section.getInt(node) == Node.SMALL_SET) {
      SmallSet.count(section, node, range, colors, tallies[depth], steps);
    } else {
      Leaf.count(section, node, range, colors, tallies[depth], steps);
    }
  }

  @Override
  void enter(Section section, int node, int cell, int depth) {
    // With a cell, its color list says where the counts are, so the tally need not keep track.
    tallies[depth].begin(0, cell == NO_CELL ? section.getInt(node + Node.COLOR_COUNT) : 0);
  }

  @Override
  void leave(Section section, int node, int cell, int depth) {
    Tally slab = tallies[depth];
    if (cell != NO_CELL) {
      Cuttings.convert(section, node, cell, slab, tallies[depth - 1]);
      return;
    }
    int table = node + section.getInt(node + Node.PARENT_RANKS);
    int entryBytes = section.getInt(node + Node.PARENT_RANK_BYTES);
    int mask = (int) Bits.mask(8 * entryBytes);
    for (int i = 0, end = slab.candidateCount(); i < end; i++) {
      int rank = slab.candidate(i);
      slab.move(rank, tallies[depth - 1], section.getInt(table + rank * entryBytes) & mask);
    }
  }
}
