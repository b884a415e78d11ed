package dev.gamut.bench.engine;

import dev.gamut.bench.query.BoxRange;
import dev.gamut.bench.query.During;
import dev.gamut.bench.query.GeoPolygon;
import dev.gamut.bench.query.QueryRange;
import java.io.IOException;
import org.apache.lucene.index.NumericDocValues;
import org.jspecify.annotations.Nullable;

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
  private final @Nullable NumericDocValues timeValues;
  private final PeerTally tally;
  private final int[] pendingDocs = new int[BLOCK_DOCS];
  private final int[] colors = new int[BLOCK_DOCS];
  private final int[] timelyDocs = new int[BLOCK_DOCS];
  private int pendingCount;
  private int firstTime = BoxRange.NO_LOW;
  private int lastTime = BoxRange.NO_HIGH;

  LuceneSearch(LuceneIndex index, PeerTally tally) throws IOException {
    colorValues = index.colors();
    timeValues = index.times();
    this.tally = tally;
  }

  /** See {@link Engine#prepare}. */
  void prepare(GeoPolygon outline) throws IOException {}

  /** Offers every document in the range. */
  abstract void find(QueryRange range) throws IOException;

  /** From now on, drops the documents whose time lies outside the period. */
  final void restrictTo(BoxRange period) {
    firstTime = period.low(During.TIME_AXIS);
    lastTime = period.high(During.TIME_AXIS);
  }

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
      tallyBlock(docs, offset + done, Math.min(BLOCK_DOCS, length - done));
    }
  }

  private void flush() throws IOException {
    tallyBlock(pendingDocs, 0, pendingCount);
    pendingCount = 0;
  }

  private void tallyBlock(int[] docs, int offset, int length) throws IOException {
    if (timeValues == null) {
      tallyDocs(docs, offset, length);
    } else {
      tallyDocs(timelyDocs, 0, selectTimely(timeValues, docs, offset, length));
    }
  }

  /** The launcher names this method, to keep it from being inlined. */
  private int selectTimely(NumericDocValues times, int[] docs, int offset, int length)
      throws IOException {
    int kept = 0;
    for (int i = 0; i < length; i++) {
      int doc = docs[offset + i];
      times.advanceExact(doc);
      timelyDocs[kept] = doc;
      kept += KdPeer.oneIfBetween(times.longValue(), firstTime, lastTime);
    }
    return kept;
  }

  /** The launcher names this method too. */
  private void tallyDocs(int[] docs, int offset, int length) throws IOException {
    for (int i = 0; i < length; i++) {
      colorValues.advanceExact(docs[offset + i]);
      colors[i] = (int) colorValues.longValue();
    }
    tally.addPoints(colors, length);
  }
}
