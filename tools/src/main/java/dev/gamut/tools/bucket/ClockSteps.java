package dev.gamut.tools.bucket;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;

/**
 * Steps of hours or less. There is an edge whenever the zone's clocks show a multiple of the step
 * or jump forward over one. So an hour that is repeated is two buckets, and 6h stays at 0, 6, 12
 * and 18 o'clock all year.
 */
final class ClockSteps extends TimeSteps {
  private final ZoneRules rules;
  private final NumberSteps multiples;

  ClockSteps(long count, ChronoUnit unit, ZoneId zone) {
    super(count, unit, zone);
    this.rules = zone.getRules();
    this.multiples = new NumberSteps(width());
  }

  @Override
  Instant edgeAtOrBefore(Instant time) {
    for (Instant at = time; ; ) {
      Instant edge = lastMultiple(at, rules.getOffset(at));
      ZoneOffsetTransition change = rules.previousTransition(at.plusNanos(1));
      if (change == null || change.getInstant().isBefore(edge)) {
        return edge;
      }
      if (isEdge(change)) {
        return change.getInstant();
      }
      at = change.getInstant().minusNanos(1);
    }
  }

  @Override
  Instant edgeAfter(Instant edge) {
    for (Instant at = edge; ; ) {
      Instant next = instant(nanos(lastMultiple(at, rules.getOffset(at))).add(width()));
      ZoneOffsetTransition change = rules.nextTransition(at);
      if (change == null || change.getInstant().isAfter(next)) {
        return next;
      }
      at = change.getInstant();
      if (isEdge(change)) {
        return at;
      }
    }
  }

  private boolean isEdge(ZoneOffsetTransition change) {
    Instant at = change.getInstant();
    Instant firstSkipped = change.isGap() ? at.minus(change.getDuration()) : at;
    return !lastMultiple(at, change.getOffsetAfter()).isBefore(firstSkipped);
  }

  /** When a clock that always had this offset last showed a multiple of the step. */
  private Instant lastMultiple(Instant time, ZoneOffset offset) {
    int ahead = offset.getTotalSeconds();
    return instant(multiples.floor(nanos(time.plusSeconds(ahead)))).minusSeconds(ahead);
  }
}
