package dev.gamut.bench.engine;

import dev.gamut.bench.query.GeoPolygon;
import dev.gamut.bench.query.QueryRange;
import java.io.IOException;
import org.apache.lucene.index.NumericDocValues;

/**
 * A way to find the documents in a range. Their colors are tallied a block at a time.
 *
 * <p>Colors are read in the order found, not by rising document id. Doc values promise only the
 * latter, but a field that every document has is stored as a plain packed array, and using it as
 * one saves sorting the hits. The agreement check would show a version where this stops holding.
 */
abstract class LuceneSearch {
  private static final int BLOCK_DOCS = 512;

  private final NumericDocValues colorValues;
  private final PeerTally tally;
  private final int[] pendingDocs = new int[BLOCK_DOCS];
  private final int[] colors = new int[BLOCK_DOCS];
  private int pendingCount;

  LuceneSearch(LuceneIndex index, PeerTally tally) throws IOException {
    colorValues = index.colors();
    this.tally = tally;
  }

  /** See {@link Engine#prepare}. */
  void prepare(GeoPolygon outline) throws IOException {}

  /** Offers every document in the range. */
  abstract void find(QueryRange range) throws IOException;

  final void count(QueryRange range) throws IOException {
    find(range);
    flush();
  }

  /** Writes the document and keeps it if {@code keep} is 1, with no branch on that. */
  final void offer(int doc, int keep) throws IOException {
    pendingDocs[pendingCount] = doc;
    pendingCount += keep;
    if (pendingCount == BLOCK_DOCS) {
      flush();
    }
  }

  final void offerAll(int[] docs, int offset, int length) throws IOException {
    for (int done = 0; done < length; done += BLOCK_DOCS) {
      tallyDocs(docs, offset + done, Math.min(BLOCK_DOCS, length - done));
    }
  }

  private void flush() throws IOException {
    tallyDocs(pendingDocs, 0, pendingCount);
    pendingCount = 0;
  }

  /** The launcher names this method, to keep it from being inlined. */
  private void tallyDocs(int[] docs, int offset, int length) throws IOException {
    for (int i = 0; i < length; i++) {
      colorValues.advanceExact(docs[offset + i]);
      colors[i] = (int) colorValues.longValue();
    }
    tally.addPoints(colors, length);
  }
}
