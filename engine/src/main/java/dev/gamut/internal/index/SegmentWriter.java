package dev.gamut.internal.index;

import dev.gamut.internal.build.points.Parallel;
import dev.gamut.internal.build.points.Points;
import dev.gamut.internal.query.Palette;
import dev.gamut.internal.storage.SectionSet;
import dev.gamut.internal.structure.SegmentDraft;
import dev.gamut.internal.structure.StructureFormat;
import dev.gamut.layout.SectionKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Builds all the sections of one segment. */
final class SegmentWriter {
  private SegmentWriter() {}

  /** Takes over points that are in canonical order and carry color ids and true weights. */
  static void write(Points points, Schema schema, SizeLimit limit, Consumer<SectionSet> sink) {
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
    SegmentDraft draft = new SegmentDraft(points, frequencies, idOfRank, schema.settings());
    limit.checkEstimate(draft, schema);
    List<StructureFormat> formats = schema.settings().structures();
    List<StructureFormat> byNumber = new ArrayList<>(formats.subList(1, formats.size()));
    byNumber.sort(Comparator.comparingInt(StructureFormat::number));
    // The limited structures come first, so that a refusal comes early; then the rest, down to the
    // base.
    for (StructureFormat format : byNumber) {
      if (format.isLimited()) {
        format.write(draft, limit.charging(format.label(), sink));
      }
    }
    Collections.reverse(byNumber);
    byNumber.stream()
        .filter(format -> !format.isLimited())
        .forEach(format -> format.write(draft, sink));
    SectionSet base = new SectionSet();
    Parallel.all(draft::finish, () -> formats.get(0).write(draft, base::addAll));
    sink.accept(base);
    draft.followBase();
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
