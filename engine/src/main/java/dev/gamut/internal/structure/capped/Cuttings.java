package dev.gamut.internal.structure.capped;

import dev.gamut.internal.query.Tally;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.wordram.Bits;
import dev.gamut.internal.wordram.Steps;
import java.util.List;

/**
 * A slab's {@link ShallowCutting}s in the file, for four orientations and t = τ/4 and τ.
 *
 * <p>The first cell that holds a 2-sided query's corner has a color list, the paper's clist, of O(k
 * + 1) entries that cover the answer. Each entry pairs a rank in the slab with the rank in the
 * slab's parent, so one pass over it converts the answer.
 */
final class Cuttings {
  /** What {@link #locate} returns for a corner that dominates more colors than the cap. */
  static final int OUTSIDE = -1;

  static final int LEVELS = 2;
  static final int ORIENTATIONS = 4;
  static final int CELL_BYTES = 16;

  private static final int CUTTING_BYTES = 8;
  private static final int CELL_V = 4;
  private static final int CELL_LIST = 8;
  private static final int CELL_SIZE = 12;

  private Cuttings() {}

  static int depth(int level, int cap) {
    return Math.max(1, cap >> (2 * (LEVELS - 1 - level)));
  }

  static void write(SectionBuffer out, int node, RankedPoints points, int[] parentRanks, int cap) {
    int rankBytes = Bits.byteWidth(parentRanks.length - 1);
    int parentBytes = Bits.byteWidth(parentRanks[parentRanks.length - 1]);
    int cutting = out.reserve(ORIENTATIONS * LEVELS * CUTTING_BYTES);
    out.putInt(node + Node.CUTTINGS, cutting - node);
    for (int i = 0; i < ORIENTATIONS * LEVELS; i++, cutting += CUTTING_BYTES) {
      List<ShallowCutting.Cell> cells =
          ShallowCutting.of(points, parentRanks.length, i / LEVELS, depth(i % LEVELS, cap));
      int at = out.reserve((long) cells.size() * CELL_BYTES);
      out.putInt(cutting, at - node);
      out.putInt(cutting + Integer.BYTES, cells.size());
      for (ShallowCutting.Cell cell : cells) {
        out.putInt(at, cell.u());
        out.putInt(at + CELL_V, cell.v());
        out.putInt(at + CELL_LIST, out.byteLength() - node);
        out.putInt(at + CELL_SIZE, cell.colors().length);
        for (int rank : cell.colors()) {
          out.appendUnsigned(
              rank | ((long) parentRanks[rank] << (8 * rankBytes)), rankBytes + parentBytes);
        }
        at += CELL_BYTES;
      }
    }
  }

  /** The offset of the shallowest cell that holds the corner, or {@link #OUTSIDE}. */
  static int locate(Section section, int node, int orientation, int u, int v, Steps steps) {
    int cutting =
        node + section.getInt(node + Node.CUTTINGS) + orientation * LEVELS * CUTTING_BYTES;
    for (int level = 0; level < LEVELS; level++, cutting += CUTTING_BYTES) {
      // Of the cells that are high enough, the first is the widest. The last is always high enough.
      int cell = node + section.getInt(cutting);
      for (int size = section.getInt(cutting + Integer.BYTES); size > 1; size -= size >>> 1) {
        int half = (size >>> 1) * CELL_BYTES;
        cell += section.getInt(cell + half - CELL_BYTES + CELL_V) < v ? half : 0;
        steps.add(1);
      }
      steps.add(1);
      if (u <= section.getInt(cell)) {
        return cell;
      }
    }
    return OUTSIDE;
  }

  /** Moves an answer that lies in a cell from the slab's rank space to its parent's. */
  static void convert(Section section, int node, int cell, Tally slab, Tally parent) {
    int rankBits = 8 * Bits.byteWidth(section.getInt(node + Node.COLOR_COUNT) - 1);
    int entryBytes = rankBits / 8 + section.getInt(node + Node.PARENT_RANK_BYTES);
    long entryMask = Bits.mask(8 * entryBytes);
    int list = node + section.getInt(cell + CELL_LIST);
    for (int i = 0, size = section.getInt(cell + CELL_SIZE); i < size; i++) {
      long entry = section.getLong(list + i * entryBytes) & entryMask;
      slab.move((int) (entry & Bits.mask(rankBits)), parent, (int) (entry >>> rankBits));
    }
  }
}
