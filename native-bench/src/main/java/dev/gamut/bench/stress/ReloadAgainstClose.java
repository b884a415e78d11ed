package dev.gamut.bench.stress;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import dev.gamut.LiveIndex;
import dev.gamut.QueryCursor;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.II_Result;

/** The outcome is the edition that the reload loaded, and the answer once both have returned. */
@JCStressTest
@Outcome(id = "1, -2", expect = ACCEPTABLE, desc = "Reloaded, then closed")
@Outcome(id = "-2, -2", expect = ACCEPTABLE, desc = "Closed, so the reload was refused")
@Outcome(expect = FORBIDDEN, desc = "The reload opened a closed index again")
@State
public class ReloadAgainstClose {
  private final LiveIndex live = Fixtures.openLive(0);
  private final QueryCursor cursor = live.newCursor();

  @Actor
  public void reload(II_Result result) {
    try {
      Fixtures.reload(live, 1);
      result.r1 = 1;
    } catch (IllegalStateException e) {
      result.r1 = Edition.closed(e);
    }
  }

  @Actor
  public void close() {
    live.close();
  }

  @Arbiter
  public void query(II_Result result) {
    result.r2 = Edition.answeringOrClosed(cursor);
  }
}
