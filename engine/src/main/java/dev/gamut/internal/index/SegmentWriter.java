package dev.gamut.internal.index;

import dev.gamut.internal.box.RangeTreeWriter;
import dev.gamut.internal.capped.CappedWriter;
import dev.gamut.internal.grid.GridWriter;
import dev.gamut.internal.points.Parallel;
import dev.gamut.internal.points.Points;
import dev.gamut.internal.query.Palette;
import dev.gamut.internal.storage.SectionSet;
import dev.gamut.internal.strips.Strips;
import dev.gamut.internal.tree.TreeWriter;
import dev.gamut.layout.SectionKind;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Builds all the sections of one segment. */
final class SegmentWriter {
  private SegmentWriter() {}

  /** Takes over points that are in canonical order and carry color ids and true weights. */
  static void write(
      Points points, Schema schema, Tuning tuning, SizeLimit limit, Consumer<SectionSet> sink) {
    int[] frequencyOfId = new int[schema.colorCount()];
    for (int id : points.colors()) {
      frequencyOfId[id]++;
    }
    int[] idOfRank = byFallingFrequency(frequencyOfId);
    long leastWeight = toSegmentTerms(points, idOfRank, schema.colorCount());
    int[] frequencies = Arrays.stream(idOfRank).map(id -> frequencyOfId[id]).toArray();

    sink.accept(
        new SectionSet()
            .add(SectionKind.PALETTE, 0, Palette.encode(points.size(), idOfRank, leastWeight)));
    writeRequested(points, frequencies, schema, tuning, limit, sink);
    if (schema.settings().structures().contains(StructureKind.STRIPS)) {
      sink.accept(Strips.build(points));
    }

    // The tree reorders the points, so it comes after all that reads them in canonical order.
    GridWriter grid =
        schema.settings().structures().contains(StructureKind.GRID)
            ? new GridWriter(
                points,
                frequencies,
                tuning.grid().withRowBytesPerPoint(schema.settings().gridBytes()))
            : null;
    // The grid goes to the file while the tree is being built.
    SectionSet tree = new SectionSet();
    Parallel.all(
        () -> {
          if (grid != null) {
            grid.write(sink);
          }
        },
        () -> tree.addAll(TreeWriter.build(points, idOfRank.length)));
    sink.accept(tree);
  }

  /** Writes the structures that are built on request, which the limit applies to. */
  private static void writeRequested(
      Points points,
      int[] frequencies,
      Schema schema,
      Tuning tuning,
      SizeLimit limit,
      Consumer<SectionSet> sink) {
    Pruned pruned = new Pruned(points, schema.settings());
    limit.checkEstimate(new SizeEstimate(points, pruned, schema.colorCount(), tuning), schema);
    long seed = schema.settings().seed();
    for (StructureKind kind : schema.settings().structures()) {
      Consumer<SectionSet> charged =
          sections -> {
            limit.charge(kind, sections);
            sink.accept(sections);
          };
      switch (kind) {
        case TREE, GRID, STRIPS -> {}
        case CAPPED -> CappedWriter.write(points, frequencies, tuning.capped(), charged);
        case DOMINANCE_ORDERED, DOMINANCE_SAMPLED ->
            pruned
                .dominance()
                .write(kind.method(), tuning.box().colorNodePoints(), seed, kind.head(), charged);
        case HALFSPACE_ORDERED, HALFSPACE_SAMPLED ->
            pruned
                .halfspaces()
                .write(kind.method(), tuning.halfspace(), seed, kind.head(), charged);
        case BOX -> RangeTreeWriter.write(points, tuning.box(), seed, charged);
      }
    }
  }

  private static int[] byFallingFrequency(int[] frequencyOfId) {
    return IntStream.range(0, frequencyOfId.length)
        .filter(id -> frequencyOfId[id] > 0)
        .mapToLong(id -> ((long) -frequencyOfId[id] << 32) | id)
        .sorted()
        .mapToInt(key -> (int) key)
        .toArray();
  }

  /** Replaces ids by ranks and weights by their excess over the least, which it returns. */
  private static long toSegmentTerms(Points points, int[] idOfRank, int colorCount) {
    int[] rankOfId = new int[colorCount];
    for (int rank = 0; rank < idOfRank.length; rank++) {
      rankOfId[idOfRank[rank]] = rank;
    }
    points.recolor(rankOfId);
    long[] weights = points.weights();
    long leastWeight = Arrays.stream(weights).min().orElse(0);
    Arrays.setAll(weights, i -> weights[i] - leastWeight);
    return leastWeight;
  }
}
