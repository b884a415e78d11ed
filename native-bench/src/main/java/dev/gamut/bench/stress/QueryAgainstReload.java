package dev.gamut.bench.stress;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import dev.gamut.ColorIndex;
import dev.gamut.LiveIndex;
import dev.gamut.QueryCursor;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.IIZ_Result;

/**
 * Queries run back to back until edition 1 replaces edition 0. The outcome is the first and last
 * answer, and whether the old file was closed when the reload returned.
 */
@JCStressTest
@Outcome(id = "0, 1, true", expect = ACCEPTABLE, desc = "Old answers, then a new one")
@Outcome(id = "1, 1, true", expect = ACCEPTABLE, desc = "Reloaded before the first query")
@Outcome(expect = FORBIDDEN, desc = "A mixed, refused or stale answer, or the old file left open")
@State
public class QueryAgainstReload {
  private final LiveIndex live = Fixtures.openLive(0);
  private final QueryCursor cursor = live.newCursor();
  private volatile boolean returned;

  @Actor
  public void query(IIZ_Result result) {
    result.r1 = Edition.answeringOrClosed(cursor);
    result.r2 = Edition.afterFirstEdition(result.r1, cursor, () -> returned);
  }

  @Actor
  public void reload(IIZ_Result result) {
    ColorIndex old = live.current();
    try {
      Fixtures.reload(live, 1);
    } finally {
      returned = true;
    }
    result.r3 = Edition.isClosed(old);
  }

  @Arbiter
  public void close() {
    live.close();
  }
}
