package dev.gamut.internal.geometry.hull;

import dev.gamut.internal.build.points.RadixSort;
import dev.gamut.internal.storage.SectionBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import org.agrona.collections.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Writes the planar point location for a hull's map of directions, by Preparata's trapezoid method:
 * O(log n) steps a query and O(n log n) bytes at worst. {@link Lowest} reads it. Not thread-safe.
 *
 * <p>Along a line of one slope, the faces come in the order of their sites' y. So an edge that
 * spans a node's range of slopes splits the others by y alone, and a query passes it by comparing
 * the heights of its two sites. A node with no such edge splits at a median slope. One with few
 * edges is a leaf, which lists their sites.
 */
public final class Envelope {
  /** A node opens with one of these, or as a leaf with its size. Its first child follows it. */
  static final int SLOPE = -1;

  static final int EDGE = -2;

  /** The distance to the second child. */
  static final int SECOND = 4;

  static final int VERTICES = 8;
  static final int EDGE_BYTES = 16;
  static final int SLOPE_VALUE = 20;
  static final int SLOPE_BYTES = 28;

  private static final int MEDIAN_SAMPLES = 31;

  final Hull hull;
  final Slopes slopes;

  /** The edges that span some slopes, in the order of their lower sites' y. */
  final Edge[] edges;

  /** It parts the faces of two vertices from one rank of slope to another, at two facets. */
  record Edge(int lower, int upper, int from, int to, int facet, int otherFacet) {}

  public Envelope(Hull hull) {
    this.hull = hull;
    this.slopes = new Slopes(hull);
    List<Edge> found = new ArrayList<>();
    for (int facet = 0; facet < hull.facetCount(); facet++) {
      for (int corner = 0; corner < 3 && slopes.rank(facet) != Slopes.POLE; corner++) {
        int other = hull.neighbour(facet, corner);
        if (slopes.rank(other) > slopes.rank(facet)) {
          int a = hull.vertex(facet, corner);
          int b = hull.vertex(facet, (corner + 1) % 3);
          boolean aIsLower = b < 0 || (a >= 0 && y(a) < y(b));
          found.add(
              new Edge(
                  aIsLower ? a : b,
                  aIsLower ? b : a,
                  slopes.rank(facet),
                  slopes.rank(other),
                  facet,
                  other));
        }
      }
    }
    int[] order =
        RadixSort.sortWithOrder(found.stream().mapToLong(edge -> y(edge.lower)).toArray());
    this.edges = Arrays.stream(order).mapToObj(found::get).toArray(Edge[]::new);
  }

  private long y(int site) {
    return hull.predicates.sites.key(site, 1) ^ -((hull.predicates.octant >> 1) & 1);
  }

  /** Appends the structure for some sites, at least one, and returns its offset. */
  public static int append(
      SectionBuffer out,
      Predicates predicates,
      int[] sites,
      int leafEdges,
      SplittableRandom random) {
    return sites.length <= leafEdges
        ? appendLeaf(out, sites)
        : new Envelope(Hull.of(predicates, sites, random)).append(out, leafEdges, null, random);
  }

  /** Appends a count and that many ints, and returns the offset. */
  public static int appendLeaf(SectionBuffer out, int[] items) {
    int leaf = out.byteLength();
    out.appendInt(items.length);
    for (int item : items) {
      out.appendInt(item);
    }
    return leaf;
  }

  /** If there are tags, each leaf is followed by the tag of each of its sites. */
  public int append(
      SectionBuffer out, int leafEdges, @Nullable IntUnaryOperator tags, SplittableRandom random) {
    int root = out.byteLength();
    int[] spans = new int[3 * edges.length];
    for (int edge = 0; edge < edges.length; edge++) {
      spans[3 * edge] = edges[edge].from;
      spans[3 * edge + 1] = edges[edge].to;
      spans[3 * edge + 2] = edge;
    }
    new Writer(out, leafEdges, tags, random).write(spans, 0, slopes.lastRank());
    return root;
  }

  /** Makes what is appended next the second child of a node. */
  static void startSecondChild(SectionBuffer out, int node) {
    out.putInt(node + SECOND, out.byteLength() - node);
  }

  /** Nodes hold <i>spans</i>: for each edge its two ranks and its index, flat for speed. */
  private final class Writer {
    private final SectionBuffer out;
    private final int leafEdges;
    private final @Nullable IntUnaryOperator tags;
    private final SplittableRandom random;
    private final IntArrayList scratch = new IntArrayList();
    private final int[] samples = new int[MEDIAN_SAMPLES];

    Writer(
        SectionBuffer out,
        int leafEdges,
        @Nullable IntUnaryOperator tags,
        SplittableRandom random) {
      this.out = out;
      this.leafEdges = leafEdges;
      this.tags = tags;
      this.random = random;
    }

    void write(int[] spans, int from, int to) {
      if (spans.length <= 3 * leafEdges) {
        writeLeaf(spans);
        return;
      }
      int cut = spanningNearMiddle(spans, from, to);
      if (cut >= 0) {
        int node = out.byteLength();
        Edge edge = edges[spans[cut + 2]];
        out.appendInt(EDGE).appendInt(0).appendInt(edge.lower).appendInt(edge.upper);
        write(Arrays.copyOfRange(spans, 0, cut + 3), from, to);
        startSecondChild(out, node);
        write(Arrays.copyOfRange(spans, cut + 3, spans.length), from, to);
      } else {
        int middle = medianEnd(spans, from, to);
        int node = slopes.appendSplit(out, middle);
        write(meeting(spans, from, middle), from, middle);
        startSecondChild(out, node);
        write(meeting(spans, middle, to), middle, to);
      }
    }

    /** Never the last edge, which stands for the face at the top. */
    private int spanningNearMiddle(int[] spans, int from, int to) {
      int best = -1;
      int middle = (spans.length - 3) / 2;
      for (int i = 0; i < spans.length - 3; i += 3) {
        if (spans[i] <= from
            && spans[i + 1] >= to
            && (best < 0 || Math.abs(i - middle) < Math.abs(best - middle))) {
          best = i;
        }
      }
      return best;
    }

    private int medianEnd(int[] spans, int from, int to) {
      scratch.clear();
      for (int i = 0; i < spans.length; i += 3) {
        if (spans[i] > from) {
          scratch.addInt(spans[i]);
        }
        if (spans[i + 1] < to) {
          scratch.addInt(spans[i + 1]);
        }
      }
      Arrays.setAll(samples, i -> scratch.getInt(random.nextInt(scratch.size())));
      Arrays.sort(samples);
      return samples[MEDIAN_SAMPLES / 2];
    }

    private int[] meeting(int[] spans, int from, int to) {
      scratch.clear();
      for (int i = 0; i < spans.length; i += 3) {
        if (spans[i] < to && spans[i + 1] > from) {
          scratch.addInt(spans[i]);
          scratch.addInt(spans[i + 1]);
          scratch.addInt(spans[i + 2]);
        }
      }
      return scratch.toIntArray();
    }

    private void writeLeaf(int[] spans) {
      scratch.clear();
      for (int i = 2; i < spans.length; i += 3) {
        if (!scratch.containsInt(edges[spans[i]].lower)) {
          scratch.addInt(edges[spans[i]].lower);
        }
      }
      int[] sites = scratch.toIntArray();
      appendLeaf(out, sites);
      for (int i = 0; tags != null && i < sites.length; i++) {
        out.appendInt(tags.applyAsInt(sites[i]));
      }
    }
  }
}
