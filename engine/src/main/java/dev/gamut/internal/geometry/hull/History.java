package dev.gamut.internal.geometry.hull;

import dev.gamut.internal.storage.Pages;
import dev.gamut.internal.storage.Piece;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.storage.SectionBuffer;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.agrona.collections.Int2IntHashMap;
import org.agrona.collections.IntArrayList;

/**
 * The history of a hull, which finds the first site of a sequence that lies in a halfspace (section
 * 2.2 of the paper).
 *
 * <p>A <i>record</i> is a site that changed the hull, with a list of the later ones that removed a
 * facet at it. The next site to be lower than the lowest so far is always on that one's list, so a
 * search hops from lowest to lowest: O(log n) hops are expected among colors, and as many within
 * one. There is an entry for each change to the hull, O(n log n) by the paper's second lemma. A
 * long list, as the apex of a cone has, is split in four, with an {@link Envelope} to skip each
 * part by.
 */
public final class History {
  /** What {@link #firstColor} returns if the halfspace holds no site. */
  private static final int NONE = -1;

  private static final int PARTS = 4;

  /**
   * An entry is a site and its list, which spares a search one cache miss; or an envelope and a
   * part.
   */
  private static final int ENTRY_BYTES = 2 * Integer.BYTES;

  /** What a split list has in place of its size. */
  private static final int SPLIT = -1;

  private final SectionBuffer out;
  private final Predicates predicates;
  private final int listSites;
  private final int leafEdges;
  private final SplittableRandom random;
  private final IntArrayList siteOf = new IntArrayList();
  private int[] offsetOf = new int[0];

  private History(
      SectionBuffer out,
      Predicates predicates,
      int listSites,
      int leafEdges,
      SplittableRandom random) {
    this.out = out;
    this.predicates = predicates;
    this.listSites = Math.max(listSites, PARTS);
    this.leafEdges = leafEdges;
    this.random = random;
  }

  /** The history of at least one site, with lists of more than {@code listSites} split. */
  public static Piece write(
      Predicates predicates,
      int[] sequence,
      int listSites,
      int leafEdges,
      SplittableRandom random) {
    Piece piece = new Piece();
    History history = new History(piece.bytes(), predicates, listSites, leafEdges, random);
    history.writeRecords(history.insertAll(sequence));
    return piece;
  }

  /** Returns each record's list, as record numbers. */
  private int[][] insertAll(int[] sequence) {
    Hull hull = new Hull(predicates);
    Int2IntHashMap recordOf = new Int2IntHashMap(-1);
    int[][] lists = new int[sequence.length][];
    int[] sizes = new int[sequence.length];
    for (int site : sequence) {
      if (!hull.insert(site)) {
        continue;
      }
      int record = siteOf.size();
      siteOf.addInt(site);
      recordOf.put(site, record);
      lists[record] = new int[4];
      for (int corner = 0; corner < 3 * hull.removed().size(); corner++) {
        int earlier = recordOf.get(hull.vertex(hull.removed().getInt(corner / 3), corner % 3));
        if (earlier >= 0 && (sizes[earlier] == 0 || lists[earlier][sizes[earlier] - 1] != record)) {
          if (sizes[earlier] == lists[earlier].length) {
            lists[earlier] = Arrays.copyOf(lists[earlier], 2 * sizes[earlier]);
          }
          lists[earlier][sizes[earlier]++] = record;
        }
      }
    }
    return IntStream.range(0, siteOf.size())
        .mapToObj(record -> Arrays.copyOf(lists[record], sizes[record]))
        .toArray(int[][]::new);
  }

  private void writeRecords(int[][] lists) {
    out.appendInt(siteOf.getInt(0));
    offsetOf = new int[lists.length];
    for (int record = 0; record < lists.length; record++) {
      offsetOf[record] = out.reserve(listBytes(lists[record]));
    }
    for (int record = 0; record < lists.length; record++) {
      writeList(offsetOf[record], lists[record]);
    }
  }

  private long listBytes(int[] list) {
    return Integer.BYTES + (long) (list.length > listSites ? PARTS : list.length) * ENTRY_BYTES;
  }

  private void writeList(int at, int[] list) {
    if (list.length <= listSites) {
      out.putInt(at, list.length);
      for (int i = 0; i < list.length; i++) {
        out.putInt(entry(at, i), siteOf.getInt(list[i]));
        out.putInt(entry(at, i) + Integer.BYTES, offsetOf[list[i]]);
      }
      return;
    }
    out.putInt(at, SPLIT);
    for (int i = 0; i < PARTS; i++) {
      int[] part = Arrays.copyOfRange(list, i * list.length / PARTS, (i + 1) * list.length / PARTS);
      int entry = entry(at, i);
      int[] sites = Arrays.stream(part).map(siteOf::getInt).toArray();
      out.putInt(entry, Envelope.append(out, predicates, sites, leafEdges, random));
      int child = out.reserve(listBytes(part));
      out.putInt(entry + Integer.BYTES, child);
      writeList(child, part);
    }
  }

  private static int entry(int list, int index) {
    return list + Integer.BYTES + index * ENTRY_BYTES;
  }

  /** The color of the first site in the halfspace, in the history at an offset. */
  public static int firstColor(Section section, int history, Lowest lowest) {
    lowest.lead(section.getInt(history));
    for (int list = history + Integer.BYTES; !lowest.leaderIsInside(); ) {
      int entry = firstLower(section, history, list, lowest);
      if (entry == NONE) {
        return NONE;
      }
      lowest.lead(section.getInt(entry));
      list = Pages.later(history + section.getInt(entry + Integer.BYTES), list);
    }
    return lowest.leaderColor();
  }

  private static int firstLower(Section section, int history, int start, Lowest lowest) {
    int list = start;
    while (section.getInt(list) == SPLIT) {
      int part = firstLowerPart(section, history, list, lowest);
      if (part == NONE) {
        return NONE;
      }
      list = Pages.later(part, list);
    }
    for (int i = 0, size = section.getInt(list); i < size; i++) {
      if (lowest.beatsLeader(section.getInt(entry(list, i)))) {
        return entry(list, i);
      }
    }
    return NONE;
  }

  private static int firstLowerPart(Section section, int history, int list, Lowest lowest) {
    int leader = lowest.leader();
    for (int i = 0; i < PARTS; i++) {
      int entry = entry(list, i);
      lowest.find(section, history + section.getInt(entry));
      int rival = lowest.leader();
      lowest.lead(leader);
      if (lowest.beatsLeader(rival)) {
        return history + section.getInt(entry + Integer.BYTES);
      }
    }
    return NONE;
  }
}
