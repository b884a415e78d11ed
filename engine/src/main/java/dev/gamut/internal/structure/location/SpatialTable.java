package dev.gamut.internal.structure.location;

import dev.gamut.internal.storage.Section;
import dev.gamut.internal.wordram.Bits;
import dev.gamut.internal.wordram.Predecessor;
import dev.gamut.internal.wordram.Steps;

/**
 * Orthogonal 3-D point location in O(log log n) searches of {@link PlanarTable}s, after de Berg,
 * van Kreveld and Snoeyink. The boxes are disjoint and <i>stacked</i>: above any point of one there
 * is no gap, as in any partition of a union of orthants.
 *
 * <p>A {@link Predecessor} search reduces z to a universe of u layers, which is split in the manner
 * of van Emde Boas into √u slabs. One planar search, among the boxes that start inside the query's
 * slab and reach its top layer, decides how to go on. If it finds a box, the answer is that box or
 * lies lower in the slab, a universe of √u. If not, the answer spans the slab, and is found among
 * the slabs' top layers, also a universe of √u. The recursion ends at 32 layers, in an interval
 * tree of planar tables, or at two blocks of boxes.
 */
public final class SpatialTable {
  static final int ROOT = 0;
  static final int LAYER_BITS = 4;
  static final int LAYERS = 8;
  static final int HEADER_BYTES = 12;

  /** Each node opens with one of these. Offset 0 stands for a node or table with no boxes. */
  static final int BLOCKS = 0;

  static final int INTERVAL_TREE = 1;
  static final int SPLIT = 2;

  static final int INTERVAL_BITS = 5;
  private static final int INTERVAL_MASK = (1 << INTERVAL_BITS) - 1;
  static final int TOP_LAYERS = 4;

  /** For each slab of a split, its planar table and its node. */
  static final int SLABS = 8;

  private SpatialTable() {}

  /** The value of the box that holds the point, or {@link ScannedRows#NONE}. */
  public static long find(Section section, int base, int x, int y, int z, Steps steps) {
    int layer = Predecessor.rankAfter(section, base + section.getInt(base + LAYERS), z, steps) - 1;
    int bits = section.getInt(base + LAYER_BITS);
    int node = layer < 0 ? 0 : section.getInt(base + ROOT);
    // Boxes from the ceiling up have been ruled out, and may be missing from the node.
    int ceiling = 1 << bits;
    while (node != 0) {
      steps.add(1);
      int at = base + node;
      if (section.getInt(at) == BLOCKS) {
        return ScannedRows.find(section, at + Integer.BYTES, 3, x, y, layer, steps);
      }
      if (bits <= INTERVAL_BITS) {
        return findInIntervalTree(section, base, at, bits, x, y, layer, steps);
      }
      int slabBits = slabBits(bits);
      int slab = layer >>> slabBits;
      int entry = at + SLABS + slab * 2 * Integer.BYTES;
      int slabCeiling = ceiling - (slab << slabBits);
      if (slabCeiling >= 1 << slabBits) {
        long found = findPlanar(section, base, section.getInt(entry), x, y, steps);
        if (found == ScannedRows.NONE) {
          node = section.getInt(at + TOP_LAYERS);
          layer = slab;
          ceiling >>>= slabBits;
          bits -= slabBits;
          continue;
        }
        slabCeiling = (int) (found & Bits.mask(slabBits));
        if ((slab << slabBits) + slabCeiling <= layer) {
          return found >>> slabBits;
        }
      }
      node = section.getInt(entry + Integer.BYTES);
      layer -= slab << slabBits;
      ceiling = slabCeiling;
      bits = slabBits;
    }
    return ScannedRows.NONE;
  }

  static int slabBits(int layerBits) {
    return (layerBits + 1) / 2;
  }

  /** A box is stored at the one of its layers that has the most trailing zeros. */
  private static long findInIntervalTree(
      Section section, int base, int node, int bits, int x, int y, int layer, Steps steps) {
    for (int zeros = bits; zeros >= 0; zeros--) {
      int stored = (((layer >>> zeros) | 1) << zeros) & ((1 << bits) - 1);
      long found =
          findPlanar(
              section, base, section.getInt(node + (1 + stored) * Integer.BYTES), x, y, steps);
      int lowest = (int) (found >>> INTERVAL_BITS) & INTERVAL_MASK;
      if (found != ScannedRows.NONE && lowest <= layer && layer <= (found & INTERVAL_MASK)) {
        return found >>> (2 * INTERVAL_BITS);
      }
    }
    return ScannedRows.NONE;
  }

  private static long findPlanar(Section section, int base, int table, int x, int y, Steps steps) {
    return table == 0 ? ScannedRows.NONE : PlanarTable.find(section, base + table, x, y, steps);
  }
}
