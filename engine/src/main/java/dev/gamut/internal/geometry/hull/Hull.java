package dev.gamut.internal.geometry.hull;

import dev.gamut.internal.build.points.Parallel;
import dev.gamut.internal.build.points.Shuffle;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.agrona.collections.IntArrayList;

/**
 * The hull of one octant, by incremental construction (section 2.1 of the paper). Not thread-safe.
 *
 * <p>A site removes the facets that it is strictly outside of, and adds a <i>fan</i> from itself to
 * their horizon. Being strict is all that ties need: a site on the hull changes nothing, and no new
 * facet can be flat, though neighbours may be coplanar. A removed facet points to the fan that
 * replaced it, and a binary search in each fan leads through that history to the facet under a new
 * site: O(log n) fans are expected in random order.
 */
public final class Hull {
  /** A facet is three vertices, the neighbour across the edge from each, and the fan over it. */
  private static final int FACET_INTS = 8;

  private static final int NEIGHBOURS = 3;
  private static final int FAN = 6;
  private static final int FAN_SIZE = 7;

  /**
   * The two sides of the triangle at infinity: one no site can see, and one the first site does.
   */
  private static final int BEYOND = 0;

  private static final int EMPTY = 1;

  /** A search stops early at a facet that the site cannot see; it looks this often. */
  private static final int CHECK_INTERVAL = 4;

  final Predicates predicates;
  private final IntArrayList removed = new IntArrayList();
  private int[] facets = new int[32 * FACET_INTS];
  private int facetCount = 2;

  /** During a trial, the facets from before it, and each place changed in them with its value. */
  private int keptCount;

  private final IntArrayList undo = new IntArrayList();

  public Hull(Predicates predicates) {
    this.predicates = predicates;
    setFacet(BEYOND, Sites.FAR_X, Sites.FAR_Z, Sites.FAR_Y, EMPTY, EMPTY, EMPTY);
    setFacet(EMPTY, Sites.FAR_X, Sites.FAR_Y, Sites.FAR_Z, BEYOND, BEYOND, BEYOND);
  }

  /** The hull of some sites, inserted in random order. */
  public static Hull of(Predicates predicates, int[] sites, SplittableRandom random) {
    Hull hull = new Hull(predicates);
    for (int site : Shuffle.of(sites, random)) {
      hull.insert(site);
    }
    return hull;
  }

  /** One more than the highest facet number so far. */
  public int facetCount() {
    return facetCount;
  }

  /** Whether a facet is on the hull now. Its vertex 0 is then a site. */
  public boolean isAlive(int facet) {
    return facet > EMPTY && facets[facet * FACET_INTS + FAN] == 0;
  }

  /** A site, or a negative number for a vertex at infinity. */
  public int vertex(int facet, int corner) {
    return facets[facet * FACET_INTS + corner];
  }

  /** The facet across the edge from this corner to the next. */
  int neighbour(int facet, int corner) {
    return facets[facet * FACET_INTS + NEIGHBOURS + corner];
  }

  /** The sites on the hull, ascending. Some may lie flat in a face. */
  public int[] vertices() {
    return IntStream.range(0, 3 * facetCount)
        .filter(corner -> isAlive(corner / 3))
        .map(corner -> vertex(corner / 3, corner % 3))
        .filter(vertex -> vertex >= 0)
        .sorted()
        .distinct()
        .toArray();
  }

  /** The facets that the last insertion removed. */
  public IntArrayList removed() {
    return removed;
  }

  /** Returns false, and changes nothing, if the site is not outside the hull. */
  public boolean insert(int site) {
    Parallel.stopIfAbandoned();
    removed.clear();
    int facet = EMPTY;
    for (int step = 1; facets[facet * FACET_INTS + FAN] != 0; step++) {
      if (step % CHECK_INTERVAL == 0 && !sees(facet, site)) {
        return false;
      }
      facet =
          findInFan(facets[facet * FACET_INTS + FAN], facets[facet * FACET_INTS + FAN_SIZE], site);
    }
    if (!sees(facet, site)) {
      return false;
    }
    int fan = facetCount;
    addFan(site, removeVisible(facet, site));
    for (int i = 0; i < removed.size(); i++) {
      facets[removed.getInt(i) * FACET_INTS + FAN_SIZE] = facetCount - fan;
    }
    return true;
  }

  /** Inserts sites, reports each present facet that any of them sees, and takes them out again. */
  public void tryOut(int[] sites, IntConsumer seen) {
    keptCount = facetCount;
    for (int site : sites) {
      insert(site);
    }
    for (int i = undo.size() - 2; i >= 0; i -= 2) {
      int place = undo.getInt(i);
      facets[place] = undo.getInt(i + 1);
      if (place % FACET_INTS == FAN) {
        seen.accept(place / FACET_INTS);
      }
    }
    undo.clear();
    facetCount = keptCount;
    keptCount = 0;
  }

  private boolean sees(int facet, int site) {
    return facet <= EMPTY
        ? facet == EMPTY
        : predicates.sees(vertex(facet, 0), vertex(facet, 1), vertex(facet, 2), site);
  }

  /** The last facet of a fan whose first spoke is not past the site, going round from spoke 0. */
  private int findInFan(int fan, int size, int site) {
    int apex = vertex(fan, 0);
    int start = vertex(fan, 1);
    int side = predicates.turn(apex, start, site);
    if (side == 0 && predicates.turn(apex, vertex(fan + 1, 1), site) <= 0) {
      return fan;
    }
    int low = fan;
    for (int high = fan + size; high - low > 1; ) {
      int middle = (low + high) >>> 1;
      int spoke = vertex(middle, 1);
      // A turn orders two directions only if they are in the same half of the way round.
      boolean ahead = predicates.turn(apex, spoke, site) >= 0;
      boolean reached = ahead != (side > 0) ? ahead : predicates.turn(apex, start, spoke) > 0;
      low = reached ? middle : low;
      high = reached ? high : middle;
    }
    return low;
  }

  /** Returns an edge of the horizon, as 3 times a removed facet plus a corner. */
  private int removeVisible(int first, int site) {
    int horizon = -1;
    remove(first);
    for (int i = 0; i < removed.size(); i++) {
      int facet = removed.getInt(i);
      for (int corner = 0; corner < 3; corner++) {
        int other = neighbour(facet, corner);
        if (isRemoved(other)) {
          continue;
        }
        if (sees(other, site)) {
          remove(other);
        } else {
          horizon = 3 * facet + corner;
        }
      }
    }
    return horizon;
  }

  private boolean isRemoved(int facet) {
    return facets[facet * FACET_INTS + FAN] != 0;
  }

  private void remove(int facet) {
    change(facet * FACET_INTS + FAN, facetCount);
    removed.addInt(facet);
  }

  private void addFan(int site, int horizon) {
    int fan = facetCount;
    int facet = horizon / 3;
    int corner = horizon % 3;
    do {
      int outer = neighbour(facet, corner);
      int end = vertex(facet, (corner + 1) % 3);
      int added = facetCount++;
      setFacet(added, site, vertex(facet, corner), end, added - 1, outer, added + 1);
      change(outer * FACET_INTS + NEIGHBOURS + cornerOf(outer, end), added);
      // The next edge of the horizon starts where this one ends.
      corner = (corner + 1) % 3;
      while (isRemoved(neighbour(facet, corner))) {
        facet = neighbour(facet, corner);
        corner = cornerOf(facet, end);
      }
    } while (3 * facet + corner != horizon);
    facets[fan * FACET_INTS + NEIGHBOURS] = facetCount - 1;
    facets[(facetCount - 1) * FACET_INTS + NEIGHBOURS + 2] = fan;
  }

  private int cornerOf(int facet, int vertex) {
    return vertex(facet, 0) == vertex ? 0 : vertex(facet, 1) == vertex ? 1 : 2;
  }

  private void change(int place, int value) {
    if (place < keptCount * FACET_INTS) {
      undo.addInt(place);
      undo.addInt(facets[place]);
    }
    facets[place] = value;
  }

  private void setFacet(int facet, int a, int b, int c, int acrossAb, int acrossBc, int acrossCa) {
    int at = facet * FACET_INTS;
    if (at + FACET_INTS > facets.length) {
      if (facets.length > Integer.MAX_VALUE / 3 * 2) {
        throw new IllegalArgumentException("a hull has too many facets; use smaller segments");
      }
      facets = Arrays.copyOf(facets, facets.length / 2 * 3);
    }
    facets[at] = a;
    facets[at + 1] = b;
    facets[at + 2] = c;
    facets[at + NEIGHBOURS] = acrossAb;
    facets[at + NEIGHBOURS + 1] = acrossBc;
    facets[at + NEIGHBOURS + 2] = acrossCa;
    facets[at + FAN] = 0;
  }
}
