package dev.gamut.bench.engine;

import java.io.IOException;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.IntsRef;
import org.apache.lucene.util.NumericUtils;

/**
 * A search that goes straight to the BKD tree, so there is no searcher, query cache or set of
 * matching documents in between.
 */
abstract class LuceneVisitor extends LuceneSearch implements PointValues.IntersectVisitor {
  private final PointValues points;

  LuceneVisitor(LuceneIndex index, PeerTally tally) throws IOException {
    super(index, tally);
    points = index.points();
  }

  abstract int oneIfInside(byte[] packedPoint);

  final void intersect() throws IOException {
    points.intersect(this);
  }

  @Override
  public final void visit(int doc) throws IOException {
    offer(doc, 1);
  }

  @Override
  public final void visit(IntsRef docs) throws IOException {
    offerAll(docs.ints, docs.offset, docs.length);
  }

  @Override
  public final void visit(DocIdSetIterator docs) throws IOException {
    for (int doc = docs.nextDoc(); doc != DocIdSetIterator.NO_MORE_DOCS; doc = docs.nextDoc()) {
      offer(doc, 1);
    }
  }

  @Override
  public final void visit(int doc, byte[] packedPoint) throws IOException {
    offer(doc, oneIfInside(packedPoint));
  }

  @Override
  public final void visit(DocIdSetIterator docs, byte[] packedPoint) throws IOException {
    if (oneIfInside(packedPoint) == 1) {
      visit(docs);
    }
  }

  static int coordinate(byte[] packed, int axis) {
    return NumericUtils.sortableBytesToInt(packed, axis * Integer.BYTES);
  }
}
