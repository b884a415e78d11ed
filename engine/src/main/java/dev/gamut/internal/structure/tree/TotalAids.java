package dev.gamut.internal.structure.tree;

import dev.gamut.internal.build.points.Points;
import dev.gamut.internal.query.Palette;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.storage.SectionSet;
import dev.gamut.internal.storage.SectionSource;
import dev.gamut.internal.wordram.Bits;
import dev.gamut.layout.SectionKind;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The optional sections of a {@link Tree}, which answer without a histogram. Each is there only
 * where it saves time, and none is in the oldest files. Thread-safe.
 */
final class TotalAids {
  /** The ranks in the order of their ids. */
  private final @Nullable Section ranks;

  /** For each leaf and for the end, the stored weight of the points before it. */
  private final @Nullable Section weights;

  final @Nullable Postings postings;
  final @Nullable Repeats repeats;

  TotalAids(SectionSource sections, int pointCount) {
    Section postingLists = sections.find(SectionKind.TREE_POSTINGS, 0);
    Section keys = sections.find(SectionKind.TREE_KEYS, 0);
    Section earlier = sections.find(SectionKind.TREE_REPEATS, 0);
    this.ranks = sections.find(SectionKind.TREE_RANKS, 0);
    this.weights = sections.find(SectionKind.TREE_WEIGHTS, 0);
    this.postings = postingLists == null ? null : new Postings(postingLists, pointCount);
    this.repeats = keys == null || earlier == null ? null : new Repeats(keys, earlier, pointCount);
  }

  /** Those that need the points in the order of their first axis. */
  static SectionSet encodeBeforeTree(Points points, int colorCount) {
    SectionSet sections = new SectionSet();
    if (points.axisCount() == 1 && colorCount > Postings.FREQUENT_COLORS) {
      sections.addAll(Line.encode(points));
      sections.addAll(Repeats.encode(points, colorCount));
    }
    return sections;
  }

  /** Those that need them in the tree's order. */
  static SectionSet encodeAfterTree(Points points, int[] frequencies, int[] idOfRank) {
    SectionSet sections = new SectionSet();
    SectionBuffer postings = Postings.encode(points.colors(), frequencies);
    if (postings != null) {
      sections.add(SectionKind.TREE_POSTINGS, 0, postings);
    }
    if (idOfRank.length > Postings.FREQUENT_COLORS) {
      sections.add(SectionKind.TREE_RANKS, 0, ranksById(idOfRank));
    }
    SectionBuffer weights = points.hasWeights() ? weightsBeforeLeaves(points.weights()) : null;
    return weights == null ? sections : sections.add(SectionKind.TREE_WEIGHTS, 0, weights);
  }

  private static SectionBuffer ranksById(int[] idOfRank) {
    SectionBuffer out = new SectionBuffer();
    IntStream.range(0, idOfRank.length)
        .mapToLong(rank -> ((long) idOfRank[rank] << Integer.SIZE) | rank)
        .sorted()
        .forEach(pair -> out.appendInt((int) pair));
    return out;
  }

  /** Null if their sum does not fit a long. */
  private static @Nullable SectionBuffer weightsBeforeLeaves(long[] weights) {
    SectionBuffer out = new SectionBuffer();
    long sum = 0;
    for (int point = 0; point < weights.length; point++) {
      if (point % TreeShape.LEAF_POINTS == 0) {
        out.appendLong(sum);
      }
      sum += weights[point];
      if ((sum | weights[point]) < 0) {
        return null;
      }
    }
    return out.appendLong(sum);
  }

  int rankOf(int colorId, Palette palette) {
    if (ranks == null) {
      return palette.findRank(colorId);
    }
    // Ids ascend from 0, so the first guess is right in a segment that has every color.
    int low = 0;
    int high = Math.min(colorId, palette.colorCount() - 1);
    for (int at = high; low <= high; at = (low + high) >>> 1) {
      int rank = ranks.getInt(at * Integer.BYTES);
      int id = palette.id(rank);
      if (id == colorId) {
        return rank;
      }
      low = id < colorId ? at + 1 : low;
      high = id < colorId ? high : at - 1;
    }
    return -1;
  }

  boolean hasRanks() {
    return ranks != null;
  }

  boolean hasWeights() {
    return weights != null;
  }

  /** The stored weight of the points between two starts of leaves, or up to the end. */
  long weight(int fromPoint, int toPoint) {
    Section sums = Objects.requireNonNull(weights);
    return sums.getLong(Bits.ceilDiv(toPoint, TreeShape.LEAF_POINTS) * Long.BYTES)
        - sums.getLong(fromPoint / TreeShape.LEAF_POINTS * Long.BYTES);
  }
}
