package dev.gamut.tools.bucket;

import dev.gamut.QueryCursor;
import java.math.BigDecimal;
import java.util.List;

/** Steps through the buckets of one range, in ascending order. Not thread-safe. */
public final class BucketWalk {
  private final DecimalAxis axis;
  private final AxisSteps steps;
  private final List<Reach> reaches;
  private int reachNumber;
  private boolean started;
  private BigDecimal edge = BigDecimal.ZERO;
  private BigDecimal nextEdge = BigDecimal.ZERO;

  BucketWalk(DecimalAxis axis, AxisSteps steps, List<Reach> reaches) {
    this.axis = axis;
    this.steps = steps;
    this.reaches = reaches;
  }

  /** Goes back to before the first bucket. */
  public void rewind() {
    reachNumber = 0;
    started = false;
  }

  /** Moves to the next bucket; false if there is none. */
  public boolean next() {
    for (; reachNumber < reaches.size(); reachNumber++) {
      Reach reach = reaches.get(reachNumber);
      boolean goesOn = started && nextEdge.compareTo(reach.first()) >= 0;
      BigDecimal candidate = goesOn ? nextEdge : steps.floor(reach.first());
      if (candidate.compareTo(reach.last()) <= 0) {
        started = true;
        edge = candidate;
        nextEdge = steps.next(edge);
        return true;
      }
    }
    return false;
  }

  /** The bucket's lower edge. */
  public String label() {
    return steps.label(edge);
  }

  /** Narrows the cursor's range to the bucket. */
  public void applyTo(QueryCursor cursor) {
    axis.keep(cursor, edge, nextEdge);
  }

  boolean outnumber(int limit) {
    int count = 0;
    while (count <= limit && next()) {
      count++;
    }
    rewind();
    return count > limit;
  }
}
