package dev.gamut.internal.planner;

import dev.gamut.internal.query.Result;
import dev.gamut.internal.structure.PointSource;
import dev.gamut.internal.structure.Searcher;
import dev.gamut.internal.structure.Workspace;
import java.util.Objects;

/** Steps through a range's points, segment by segment and piece by piece. Not thread-safe. */
public final class PointFeed {
  private final Workspace work;
  private final Searcher[] searchers;

  private final long[][] keys;
  private int searcher;
  private int endSegment;

  /** The next segment and piece to begin, as one number. */
  private int nextPart;

  private boolean isInPart;

  PointFeed(Searcher[] searchers, Workspace work) {
    this.work = work;
    this.searchers = searchers;

    this.keys = new long[work.box.axisCount()][Result.LEAST_CAPACITY];
  }

  /** Starts on the segments {@code [from, to)}. */
  void begin(int searcherWithPoints, int from, int to) {
    searcher = searcherWithPoints;
    endSegment = to;
    nextPart = from * work.region.pieceCount();
    isInPart = false;
  }

  /** Makes the result the next batch of points, a row for each. It is empty at the end. */
  public void advance() {
    PointSource source = Objects.requireNonNull(searchers[searcher].points());
    int pieceCount = work.region.pieceCount();
    work.result.clear();
    while (!isInPart || !source.next(keys)) {
      isInPart = false;
      if (nextPart >= endSegment * pieceCount) {
        return;
      }
      work.moveTo(nextPart / pieceCount);
      work.region.selectPiece(nextPart++ % pieceCount);
      if (!work.box.isEmpty()) {
        source.begin();
        isInPart = true;
      }
    }
  }

  public long key(int axis, int row) {
    return keys[axis][row];
  }
}
