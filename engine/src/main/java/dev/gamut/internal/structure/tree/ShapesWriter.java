package dev.gamut.internal.structure.tree;

import dev.gamut.internal.build.points.Parallel;
import dev.gamut.internal.build.points.Points;
import dev.gamut.internal.geometry.shape.Extent;
import dev.gamut.internal.geometry.shape.Sketch;
import dev.gamut.internal.query.ColorSet;
import dev.gamut.internal.query.NodeRow;
import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.storage.SectionSet;
import dev.gamut.internal.structure.SegmentDraft;
import dev.gamut.internal.wordram.Steps;
import dev.gamut.layout.SectionKind;
import java.util.LongSummaryStatistics;
import java.util.function.Consumer;

/** Builds the sections that {@link ShapeAids} reads, from points that are in the tree's order. */
final class ShapesWriter {
  /** The fixed cost of fetching a row, in {@link NodeRow}'s unit, which is about a point's. */
  private static final int FETCH_COST = 32;

  /** A height has rows if they cost at most this share of answering from below. */
  private static final double MAX_COST_SHARE = 0.85;

  private static final int LEAVES_PER_TASK = 512;

  private final Points points;
  private final TreeShape shape;

  private ShapesWriter(Points points) {
    this.points = points;
    this.shape = new TreeShape(points.size(), points.axisCount());
  }

  static void write(SegmentDraft draft, Consumer<SectionSet> sink) {
    ShapesWriter writer = new ShapesWriter(draft.points());
    SectionBuffer sketches = writer.sketches(draft.settings().holdsDoubles());
    sink.accept(new SectionSet().add(SectionKind.SHAPES_SKETCHES, 0, sketches));
    int heights = draft.points().hasWeights() ? 0 : writer.rows(draft.frequencies().length, sink);
    sink.accept(
        new SectionSet().add(SectionKind.SHAPES_HEAD, 0, new SectionBuffer().appendInt(heights)));
  }

  private SectionBuffer sketches(boolean[] holdsDoubles) {
    SectionBuffer out = new SectionBuffer();
    out.reserve((long) shape.nodeCount(0) * Sketch.BYTES);
    Parallel.ranges(
        shape.nodeCount(0),
        LEAVES_PER_TASK,
        (from, to) -> {
          Extent box = new Extent(holdsDoubles);
          for (int leaf = from; leaf < to; leaf++) {
            sketch(leaf, 0, box, out);
            sketch(leaf, 1, box, out);
          }
        });
    return out;
  }

  private void sketch(int leaf, int axis, Extent box, SectionBuffer out) {
    long[] keys = points.keys(axis);
    int first = leaf * TreeShape.LEAF_POINTS;
    LongSummaryStatistics span = Points.span(keys, first, first + shape.leafSize(leaf));
    box.set(axis, span.getMin(), span.getMax());
    for (int i = 0; i < shape.leafSize(leaf); i++) {
      Sketch.write(out, leaf * Sketch.BYTES, box, axis, i, keys[first + i]);
    }
  }

  /** Writes the heights whose rows pay for their space, and returns a bit for each. */
  private int rows(int colorCount, Consumer<SectionSet> sink) {
    int heights = 0;
    long costFromBelow = points.size();
    for (int height = 0; height <= shape.rootHeight; height++) {
      SectionBuffer out = new SectionBuffer();
      long cost = writeRows(height, colorCount, out);
      if (cost <= MAX_COST_SHARE * costFromBelow) {
        sink.accept(new SectionSet().add(SectionKind.SHAPES_ROWS, height, out));
        heights |= 1 << height;
        costFromBelow = cost;
      }
    }
    return heights;
  }

  /** Returns the cost of adding them all. */
  private long writeRows(int height, int colorCount, SectionBuffer out) {
    ColorSet present = new ColorSet(colorCount, new Steps());
    int[] counts = new int[colorCount];
    int[] ranks = new int[colorCount];
    int nodeCount = shape.nodeCount(height);
    long cost = (long) nodeCount * FETCH_COST;
    out.reserve((nodeCount + 1L) * Integer.BYTES);
    for (int node = 0; node < nodeCount; node++) {
      Parallel.stopIfAbandoned();
      int end = shape.firstPoint(height, node + 1);
      for (int point = shape.firstPoint(height, node); point < end; point++) {
        present.add(points.colors()[point]);
        counts[points.colors()[point]]++;
      }
      int size = present.drainRanks(ranks);
      out.putInt(node * Integer.BYTES, out.byteLength());
      cost += NodeRow.append(out, ranks, size, counts);
      for (int i = 0; i < size; i++) {
        counts[ranks[i]] = 0;
      }
    }
    out.putInt(nodeCount * Integer.BYTES, out.byteLength());
    return cost;
  }
}
