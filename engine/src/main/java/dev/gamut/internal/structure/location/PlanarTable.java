package dev.gamut.internal.structure.location;

import dev.gamut.internal.build.points.RadixSort;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.wordram.BitSlices;
import dev.gamut.internal.wordram.Predecessor;
import dev.gamut.internal.wordram.PredecessorWriter;
import dev.gamut.internal.wordram.Steps;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds which of a set of disjoint rectangles holds a point, in linear space.
 *
 * <p>The rectangles are grouped into tiles ({@link Tiling}), and those into tiles again, until one
 * block holds them all or they are few enough for the slab method: a {@link Predecessor} search on
 * x, and one on y within that slab. Each round divides the count by ten or more and the slab method
 * needs only its square root, so a query is two predecessor searches and at most 4 blocks for any
 * set that fits a segment; usually there is one round.
 */
public final class PlanarTable {
  private static final int ROUNDS = 0;

  /** The offset of the top block, or else 0 and the offsets of the slab method's three parts. */
  private static final int TOP_BLOCK = 4;

  private static final int SLAB_XS = 8;
  private static final int SLAB_YS = 12;
  private static final int SLAB_TILES = 16;
  private static final int HEADER_BYTES = 20;
  private static final int Y_BITS = 28;

  /** Testing this many tiles takes no more steps than the slab method. */
  private static final int FEW_TILES = 10;

  private PlanarTable() {}

  /** Appends the table and returns where it starts. Coordinates are below 2^28. */
  public static int append(SectionBuffer out, IntRows rectangles) {
    int base = out.reserve(HEADER_BYTES);
    IntRows level = rectangles;
    for (int rounds = 0; ; rounds++) {
      out.putInt(base + ROUNDS, rounds);
      if (rounds > 0
          && level.size() > FEW_TILES
          && appendSlabs(out, base, level, rectangles.size())) {
        return base;
      }
      if (level.size() <= BitSlices.BLOCK) {
        out.putInt(base + TOP_BLOCK, ScannedRows.append(out, level) - base);
        return base;
      }

      level = Tiling.write(out, base, level);
    }
  }

  /** A slab starts wherever a tile does. Returns false if there would be too many entries. */
  private static boolean appendSlabs(SectionBuffer out, int base, IntRows tiles, int maxEntries) {
    long[] xs =
        IntStream.range(0, tiles.size())
            .mapToLong(tile -> tiles.get(tile, 0))
            .sorted()
            .distinct()
            .toArray();
    int[] firstSlabs = new int[tiles.size()];
    int[] endSlabs = new int[tiles.size()];
    long entryCount = 0;
    for (int tile = 0; tile < tiles.size(); tile++) {
      firstSlabs[tile] = Arrays.binarySearch(xs, tiles.get(tile, 0));
      int found = Arrays.binarySearch(xs, tiles.get(tile, 2));
      endSlabs[tile] = found >= 0 ? found : -found - 1;
      entryCount += endSlabs[tile] - firstSlabs[tile];
    }
    if (entryCount > maxEntries) {
      return false;
    }
    long[] keys = new long[(int) entryCount];
    int[] blocks = new int[keys.length];
    for (int tile = 0, entry = 0; tile < tiles.size(); tile++) {
      for (int slab = firstSlabs[tile]; slab < endSlabs[tile]; slab++, entry++) {
        assert tiles.get(tile, 1) < 1 << Y_BITS : "y would run into the slab's number";
        keys[entry] = key(slab, tiles.get(tile, 1));
        blocks[entry] = (int) tiles.value(tile);
      }
    }
    new RadixSort(keys, blocks).sort(0, keys.length);
    out.putInt(base + SLAB_XS, PredecessorWriter.append(out, xs) - base);
    out.putInt(base + SLAB_YS, PredecessorWriter.append(out, keys) - base);
    out.putInt(base + SLAB_TILES, out.byteLength() - base);
    for (int block : blocks) {
      out.appendInt(block);
    }
    return true;
  }

  private static long key(int slab, int y) {
    return ((long) slab << Y_BITS) | y;
  }

  /** The value of the rectangle that holds the point, or {@link ScannedRows#NONE}. */
  public static long find(Section section, int base, int x, int y, Steps steps) {
    int top = section.getInt(base + TOP_BLOCK);
    long found =
        top == 0
            ? tileInSlab(section, base, x, y, steps)
            : ScannedRows.find(section, base + top, 2, x, y, 0, steps);
    for (int round = section.getInt(base + ROUNDS) & 0xFF;
        round > 0 && found != ScannedRows.NONE;
        round--) {
      found = ScannedRows.find(section, base + (int) found, 2, x, y, 0, steps);
    }
    return found;
  }

  /** The only tile that can hold the point; if it does not, none of its rectangles will. */
  private static long tileInSlab(Section section, int base, int x, int y, Steps steps) {
    int slab = Predecessor.rankAfter(section, base + section.getInt(base + SLAB_XS), x, steps) - 1;
    int entry =
        slab < 0
            ? -1
            : Predecessor.rankAfter(
                    section, base + section.getInt(base + SLAB_YS), key(slab, y), steps)
                - 1;
    return entry < 0
        ? ScannedRows.NONE
        : section.getInt(base + section.getInt(base + SLAB_TILES) + entry * Integer.BYTES);
  }
}
