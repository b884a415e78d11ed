package dev.gamut.internal.structure.location;

import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.wordram.BitSlices;
import dev.gamut.internal.wordram.Bits;
import dev.gamut.internal.wordram.PredecessorWriter;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the table that {@link SpatialTable} searches. */
public final class SpatialTableWriter {
  private static final int MAX_BLOCK_BOXES = 2 * BitSlices.BLOCK;
  private static final int Z_FROM = 2;
  private static final int Z_TO = 5;

  private final SectionBuffer out;
  private final int base;

  private SpatialTableWriter(SectionBuffer out) {
    this.out = out;
    this.base = out.reserve(SpatialTable.HEADER_BYTES);
  }

  /**
   * Appends the table for at least one box, and returns where it starts. It takes the boxes over.
   * Their values are below 2^32, and the top of every stack counts as unbounded.
   */
  public static int append(SectionBuffer out, IntRows boxes) {
    SpatialTableWriter writer = new SpatialTableWriter(out);
    int bits = writer.reduceToLayers(boxes);
    out.putInt(writer.base + SpatialTable.LAYER_BITS, bits);
    out.putInt(writer.base + SpatialTable.ROOT, writer.node(boxes, bits));
    return writer.base;
  }

  /** A layer starts wherever a box does; a box ends where another starts, or at the very top. */
  private int reduceToLayers(IntRows boxes) {
    BitSet starts = new BitSet();
    IntStream.range(0, boxes.size()).forEach(box -> starts.set(boxes.get(box, Z_FROM)));
    int[] zs = starts.stream().toArray();
    int bits = Bits.width(zs.length - 1);
    for (int box = 0; box < boxes.size(); box++) {
      int end = Arrays.binarySearch(zs, boxes.get(box, Z_TO));
      boxes.set(box, Z_FROM, Arrays.binarySearch(zs, boxes.get(box, Z_FROM)));
      boxes.set(box, Z_TO, end < 0 ? 1 << bits : end);
    }
    out.putInt(
        base + SpatialTable.LAYERS,
        PredecessorWriter.append(out, Arrays.stream(zs).asLongStream().toArray()) - base);
    return bits;
  }

  private int node(IntRows boxes, int bits) {
    if (boxes.size() == 0) {
      return 0;
    }
    int node = out.byteLength();
    if (boxes.size() <= MAX_BLOCK_BOXES) {
      ScannedRows.append(out.appendInt(SpatialTable.BLOCKS), boxes);
    } else if (bits <= SpatialTable.INTERVAL_BITS) {
      intervalTree(boxes, bits);
    } else {
      split(boxes, bits);
    }
    return node - base;
  }

  private void intervalTree(IntRows boxes, int bits) {
    IntRows[] byLayer = tables(1 << bits, 4);
    for (int box = 0; box < boxes.size(); box++) {
      int lowest = boxes.get(box, Z_FROM);
      int highest = boxes.get(box, Z_TO) - 1;
      // Of the layers from lowest to highest, the one with the most trailing zeros.
      int stored = lowest == 0 ? 0 : highest & -Integer.highestOneBit((lowest - 1) ^ highest);
      long value =
          (((boxes.value(box) << SpatialTable.INTERVAL_BITS) | lowest)
                  << SpatialTable.INTERVAL_BITS)
              | highest;
      addFootprint(byLayer[stored], boxes, box, value);
    }
    int entries =
        out.appendInt(SpatialTable.INTERVAL_TREE).reserve((long) byLayer.length * Integer.BYTES);
    for (int layer = 0; layer < byLayer.length; layer++) {
      out.putInt(entries + layer * Integer.BYTES, planar(byLayer[layer]));
    }
  }

  private void split(IntRows boxes, int bits) {
    int slabBits = SpatialTable.slabBits(bits);
    int slabCount = 1 << (bits - slabBits);
    int inSlab = (1 << slabBits) - 1;
    IntRows topLayers = new IntRows(6);
    IntRows[] starting = tables(slabCount, 4);
    IntRows[] ending = tables(slabCount, 6);
    for (int box = 0; box < boxes.size(); box++) {
      int from = boxes.get(box, Z_FROM);
      int to = boxes.get(box, Z_TO);
      int firstSlab = from >>> slabBits;
      int endSlab = to >>> slabBits;
      if (firstSlab < endSlab) {
        addWithLayers(topLayers, boxes, box, firstSlab, endSlab);
        if ((from & inSlab) != 0) {
          addFootprint(
              starting[firstSlab], boxes, box, (boxes.value(box) << slabBits) | (from & inSlab));
        }
      }
      if ((to & inSlab) != 0) {
        addWithLayers(
            ending[endSlab], boxes, box, firstSlab == endSlab ? from & inSlab : 0, to & inSlab);
      }
    }
    int node = out.reserve(SpatialTable.SLABS + slabCount * 2L * Integer.BYTES);
    out.putInt(node, SpatialTable.SPLIT);
    for (int slab = 0; slab < slabCount; slab++) {
      int entry = node + SpatialTable.SLABS + slab * 2 * Integer.BYTES;
      out.putInt(entry, planar(starting[slab]));
      out.putInt(entry + Integer.BYTES, node(ending[slab], slabBits));
    }
    out.putInt(node + SpatialTable.TOP_LAYERS, node(topLayers, bits - slabBits));
  }

  private int planar(IntRows rectangles) {
    return rectangles.size() == 0 ? 0 : PlanarTable.append(out, rectangles) - base;
  }

  private static IntRows[] tables(int count, int columnCount) {
    return Stream.generate(() -> new IntRows(columnCount)).limit(count).toArray(IntRows[]::new);
  }

  private static void addFootprint(IntRows target, IntRows boxes, int box, long value) {
    target.add(value, boxes.get(box, 0), boxes.get(box, 1), boxes.get(box, 3), boxes.get(box, 4));
  }

  private static void addWithLayers(IntRows target, IntRows boxes, int box, int from, int to) {
    int row = target.copy(boxes, box);
    target.set(row, Z_FROM, from);
    target.set(row, Z_TO, to);
  }
}
