package dev.gamut.internal.geometry.hull;

import dev.gamut.internal.build.points.RadixSort;
import dev.gamut.internal.storage.SectionBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.agrona.collections.Int2IntHashMap;
import org.agrona.collections.IntArrayList;

/**
 * The vertical decomposition under an {@link Envelope}, with color conflict lists (section 3.1 of
 * the paper). Not thread-safe.
 *
 * <p>A face is cut into trapezoids at the slopes of its corners. A trapezoid lies within the four
 * facets that end its upper and lower edge, so its list is the union of theirs. Neighbours are
 * joined while the list stays short, which leaves most faces one cell.
 */
public final class EnvelopeCells {
  /** What a bad cell has in place of its size. */
  public static final int BAD = -3;

  /** The paper's c. A cell with more colors is bad. */
  private static final int MAX_COLORS = 16;

  private static final int JOINED_COLORS = 10;

  private final Envelope envelope;

  /**
   * For each facet, its conflicts so far and the last of them; each is a color and the one before.
   */
  private final int[] conflictCount;

  private final int[] lastConflict;
  private final IntArrayList conflicts = new IntArrayList();

  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Cell(int from, int[] colors) {}

  public EnvelopeCells(Envelope envelope) {
    this.envelope = envelope;
    this.conflictCount = new int[envelope.hull.facetCount()];
    this.lastConflict = new int[envelope.hull.facetCount()];
  }

  /**
   * Adds a color that is not in the hull. Inserting its sites, which come in random order, finds
   * each facet once however many of them see it.
   */
  public void addColor(int color, int[] sites) {
    envelope.hull.tryOut(
        sites,
        facet -> {
          if (conflictCount[facet] <= MAX_COLORS) {
            conflictCount[facet]++;
            conflicts.addInt(color);
            conflicts.addInt(lastConflict[facet]);
            lastConflict[facet] = conflicts.size() - 2;
          }
        });
  }

  /** Appends each face's cells under a tree on slopes, and returns that tree's offset by site. */
  public IntUnaryOperator append(SectionBuffer out) {
    Int2IntHashMap poles = polesBySite();
    Envelope.Edge[] edges = envelope.edges;
    // Each edge twice: as the top of its lower site's face, and as the bottom of its upper one's.
    int[] sides = IntStream.range(0, 2 * edges.length).filter(side -> siteOf(side) >= 0).toArray();
    long[] keys =
        Arrays.stream(sides)
            .mapToLong(side -> ((long) siteOf(side) << 32) | edges[side / 2].from())
            .toArray();
    new RadixSort(keys, sides).sort(0, sides.length);
    Int2IntHashMap offsets = new Int2IntHashMap(-1);
    for (int from = 0, to = 1; from < sides.length; to++) {
      int site = siteOf(sides[from]);
      if (to == sides.length || siteOf(sides[to]) != site) {
        offsets.put(site, out.byteLength());
        appendTree(out, cut(Arrays.copyOfRange(sides, from, to), poles.get(site)));
        from = to;
      }
    }
    return offsets::get;
  }

  private int siteOf(int side) {
    return side % 2 == 0 ? envelope.edges[side / 2].lower() : envelope.edges[side / 2].upper();
  }

  /** The faces that reach the pole have it in place of a lower edge. */
  private Int2IntHashMap polesBySite() {
    Int2IntHashMap poles = new Int2IntHashMap(-1);
    for (int facet = 0; facet < conflictCount.length; facet++) {
      for (int corner = 0;
          corner < 3 && envelope.hull.isAlive(facet) && envelope.slopes.rank(facet) == Slopes.POLE;
          corner++) {
        poles.put(envelope.hull.vertex(facet, corner), facet);
      }
    }
    return poles;
  }

  /** The cells of one face, from its sides in order of their first slope. */
  private List<Cell> cut(int[] sides, int pole) {
    List<Cell> cells = new ArrayList<>();
    int[] facets = {pole, pole, pole, pole};
    for (int i = 0; i < sides.length; i++) {
      Envelope.Edge edge = envelope.edges[sides[i] / 2];
      facets[2 * (sides[i] % 2)] = edge.facet();
      facets[2 * (sides[i] % 2) + 1] = edge.otherFacet();
      if (i + 1 < sides.length && envelope.edges[sides[i + 1] / 2].from() == edge.from()) {
        continue;
      }
      int last = cells.size() - 1;
      int[] joined = last < 0 ? new int[0] : union(cells.get(last).colors, facets);
      if (last >= 0
          && joined.length <= Math.max(JOINED_COLORS, cells.get(last).colors.length)
          && joined.length <= MAX_COLORS) {
        cells.set(last, new Cell(cells.get(last).from, joined));
      } else {
        cells.add(new Cell(edge.from(), union(new int[0], facets)));
      }
    }
    return cells;
  }

  /** Stops at one color too many. */
  private int[] union(int[] colors, int[] facets) {
    int[] union = Arrays.copyOf(colors, MAX_COLORS + 2);
    int size = colors.length;
    for (int facet : facets) {
      for (int i = 0, at = lastConflict[facet];
          i < conflictCount[facet] && size <= MAX_COLORS;
          i++, at = conflicts.getInt(at + 1)) {
        union[size] = conflicts.getInt(at);
        int first = 0;
        while (union[first] != union[size]) {
          first++;
        }
        size += first == size ? 1 : 0;
      }
    }
    return Arrays.copyOf(union, size);
  }

  private void appendTree(SectionBuffer out, List<Cell> cells) {
    if (cells.size() > 1) {
      int middle = cells.size() / 2;
      int node = envelope.slopes.appendSplit(out, cells.get(middle).from);
      appendTree(out, cells.subList(0, middle));
      Envelope.startSecondChild(out, node);
      appendTree(out, cells.subList(middle, cells.size()));
    } else if (cells.get(0).colors.length > MAX_COLORS) {
      out.appendInt(BAD);
    } else {
      Envelope.appendLeaf(out, cells.get(0).colors);
    }
  }
}
