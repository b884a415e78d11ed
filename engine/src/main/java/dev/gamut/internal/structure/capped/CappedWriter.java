package dev.gamut.internal.structure.capped;

import dev.gamut.internal.build.points.Parallel;
import dev.gamut.internal.build.points.Points;
import dev.gamut.internal.build.points.RadixSort;
import dev.gamut.internal.build.points.RankSpace;
import dev.gamut.internal.storage.PageWriter;
import dev.gamut.internal.storage.Piece;
import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.storage.SectionSet;
import dev.gamut.internal.wordram.Bits;
import dev.gamut.internal.wordram.PredecessorWriter;
import dev.gamut.layout.SectionKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Builds the sections that {@link Capped} reads, handing each over as soon as it is full. */
final class CappedWriter {
  /** Small nodes of the color tree are built together, up to this many points. */
  private static final int BATCH_POINTS = 1 << 18;

  private record ColorNode(int fromRank, int toRank, RankedPoints points) {}

  private final ColorTree shape;
  private final Consumer<SectionSet> sink;
  private final NodeWriter nodeWriter;
  private final SectionBuffer colorTree = new SectionBuffer();
  private final ArrayDeque<ColorNode> waiting = new ArrayDeque<>();
  private final PageWriter pages;
  private int nodeCount;

  private CappedWriter(int[] frequencies, CappedTuning tuning, Consumer<SectionSet> sink) {
    this.shape = new ColorTree(Arrays.stream(frequencies).asDoubleStream().toArray(), tuning);
    this.sink = sink;
    this.pages = new PageWriter(SectionKind.CAPPED_GRIDS, sink);
    this.nodeWriter = new NodeWriter(tuning);
    colorTree.reserve(Capped.NODES);
  }

  /** Reads points that are sorted on axis 0, and leaves them as they are. */
  static void write(
      Points points, int[] frequencies, CappedTuning tuning, Consumer<SectionSet> sink) {
    CappedWriter writer =
        new CappedWriter(frequencies, tuning.forWeights(weightBits(points)), sink);
    writer.enqueue(new ColorNode(0, frequencies.length, writer.reduceToRanks(points)));
    while (!writer.waiting.isEmpty()) {
      writer.writeBatch();
    }
    writer.finish();
  }

  /** The width of the widest stored weight. */
  static int weightBits(Points points) {
    return Bits.width(Bits.union(points.weights()));
  }

  private RankedPoints reduceToRanks(Points points) {
    RankSpace y = new RankSpace(points, 1);
    long[][] keys = {points.keys(0), y.sortedKeys()};
    for (int axis = 0; axis < keys.length; axis++) {
      SectionBuffer ranks = PredecessorWriter.encode(keys[axis]);
      sink.accept(new SectionSet().add(SectionKind.CAPPED_RANKS, axis, ranks));
    }
    return new RankedPoints(
        new int[][] {RadixSort.identity(points.size()), y.distinctRanks()},
        points.colors(),
        points.weights(),
        y.order());
  }

  private void enqueue(ColorNode node) {
    waiting.add(node);
    nodeCount++;
  }

  private void writeBatch() {
    List<ColorNode> batch = new ArrayList<>();
    for (int points = 0; points < BATCH_POINTS && !waiting.isEmpty(); ) {
      points += waiting.element().points().size();
      batch.add(waiting.remove());
    }
    Piece[] grids = new Piece[batch.size()];
    Parallel.each(grids.length, i -> grids[i] = nodeWriter.build(batch.get(i).points()));
    for (int i = 0; i < grids.length; i++) {
      ColorNode node = batch.get(i);
      int firstChild = nodeCount;
      enqueueChildren(node);

      colorTree.appendInt(node.fromRank()).appendInt(node.toRank());
      colorTree
          .appendInt(firstChild)
          .appendInt(nodeCount - firstChild)
          .appendLong(pages.place(grids[i]));
    }
  }

  private void enqueueChildren(ColorNode node) {
    int[] cuts = shape.cuts(node.fromRank(), node.toRank());
    if (cuts.length == 0) {
      return;
    }
    int[] childOfPoint =
        Arrays.stream(node.points().colors())
            .map(
                rank -> {
                  int found = Arrays.binarySearch(cuts, rank);
                  return found >= 0 ? found : -found - 2;
                })
            .toArray();
    RankedPoints[] children = node.points().split(childOfPoint, cuts.length - 1);
    for (int i = 0; i < children.length; i++) {
      enqueue(new ColorNode(cuts[i], cuts[i + 1], children[i]));
    }
  }

  private void finish() {
    colorTree.putInt(Capped.PAGE_COUNT, pages.finish());
    colorTree.putInt(Capped.DEPTH, nodeWriter.depth());
    colorTree.putInt(Capped.SLAB_COLOR_COUNT, nodeWriter.slabColorCount());
    sink.accept(new SectionSet().add(SectionKind.CAPPED_COLORS, 0, colorTree));
  }
}
