package dev.gamut.bench.engine;

import dev.gamut.bench.query.Box;
import java.io.IOException;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.index.PointValues.Relation;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.IntsRef;
import org.apache.lucene.util.NumericUtils;

/**
 * Tallies the colors of the documents that a BKD tree finds in a box, a block at a time.
 *
 * <p>Colors are read in the tree's order, not by rising document id. Doc values promise only the
 * latter, but a field that every document has is stored as a plain packed array, and using it as
 * one saves sorting the hits. The agreement check would show a version where this stops holding.
 */
final class LuceneVisitor implements PointValues.IntersectVisitor {
  private static final int BLOCK_DOCS = 512;

  private final LuceneAxis[] axes;
  private final NumericDocValues colorValues;
  private final Tally tally;
  private final int[] lows;
  private final int[] highs;
  private final int[] pendingDocs = new int[BLOCK_DOCS];
  private final int[] colors = new int[BLOCK_DOCS];
  private int pendingCount;

  LuceneVisitor(LuceneAxis[] axes, NumericDocValues colorValues, Tally tally) {
    this.axes = axes;
    this.colorValues = colorValues;
    this.tally = tally;
    lows = new int[axes.length];
    highs = new int[axes.length];
  }

  void count(PointValues points, Box box) throws IOException {
    for (int axis = 0; axis < lows.length; axis++) {
      int low = Math.max(box.low(axis), axes[axis].min());
      int high = Math.min(box.high(axis), axes[axis].max());
      if (low > high) {
        return;
      }
      lows[axis] = axes[axis].encode(low);
      highs[axis] = axes[axis].encode(high);
    }
    points.intersect(this);
    flush();
  }

  @Override
  public Relation compare(byte[] packedMin, byte[] packedMax) {
    boolean crosses = false;
    for (int axis = 0; axis < lows.length; axis++) {
      int min = coordinate(packedMin, axis);
      int max = coordinate(packedMax, axis);
      if (max < lows[axis] || min > highs[axis]) {
        return Relation.CELL_OUTSIDE_QUERY;
      }
      crosses |= min < lows[axis] || max > highs[axis];
    }
    return crosses ? Relation.CELL_CROSSES_QUERY : Relation.CELL_INSIDE_QUERY;
  }

  @Override
  public void visit(int doc) throws IOException {
    offer(doc, 1);
  }

  @Override
  public void visit(IntsRef docs) throws IOException {
    for (int done = 0; done < docs.length; done += BLOCK_DOCS) {
      tallyDocs(docs.ints, docs.offset + done, Math.min(BLOCK_DOCS, docs.length - done));
    }
  }

  @Override
  public void visit(DocIdSetIterator docs) throws IOException {
    for (int doc = docs.nextDoc(); doc != DocIdSetIterator.NO_MORE_DOCS; doc = docs.nextDoc()) {
      offer(doc, 1);
    }
  }

  @Override
  public void visit(int doc, byte[] packedPoint) throws IOException {
    offer(doc, oneIfInside(packedPoint));
  }

  @Override
  public void visit(DocIdSetIterator docs, byte[] packedPoint) throws IOException {
    if (oneIfInside(packedPoint) == 1) {
      visit(docs);
    }
  }

  private int oneIfInside(byte[] packedPoint) {
    // This runs for every point of a crossed leaf, where setting up a loop costs more than two
    // tests.
    if (lows.length == 2) {
      return oneIfInside(packedPoint, 0) & oneIfInside(packedPoint, 1);
    }
    int inside = 1;
    for (int axis = 0; axis < lows.length; axis++) {
      inside &= oneIfInside(packedPoint, axis);
    }
    return inside;
  }

  private int oneIfInside(byte[] packedPoint, int axis) {
    return KdPeer.oneIfBetween(coordinate(packedPoint, axis), lows[axis], highs[axis]);
  }

  /** Writes the document and keeps it if {@code keep} is 1, with no branch on that. */
  private void offer(int doc, int keep) throws IOException {
    pendingDocs[pendingCount] = doc;
    pendingCount += keep;
    if (pendingCount == BLOCK_DOCS) {
      flush();
    }
  }

  private void flush() throws IOException {
    tallyDocs(pendingDocs, 0, pendingCount);
    pendingCount = 0;
  }

  private void tallyDocs(int[] docs, int offset, int length) throws IOException {
    for (int i = 0; i < length; i++) {
      colorValues.advanceExact(docs[offset + i]);
      colors[i] = (int) colorValues.longValue();
    }
    tally.addPoints(colors, length);
  }

  private static int coordinate(byte[] packed, int axis) {
    return NumericUtils.sortableBytesToInt(packed, axis * Integer.BYTES);
  }
}
