package dev.gamut.bench.stress;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import dev.gamut.ColorIndex;
import dev.gamut.LiveIndex;
import java.util.Arrays;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.IIII_Result;

/**
 * Two threads load editions 1 and 2, and each then queries. The outcome is their answers, the
 * answer at the end, and how many files closing then leaves open.
 */
@JCStressTest
@Outcome(
    id = {"1, 1, 1, 0", "1, 2, 1, 0"},
    expect = ACCEPTABLE,
    desc = "Edition 1 came last")
@Outcome(
    id = {"2, 2, 2, 0", "1, 2, 2, 0"},
    expect = ACCEPTABLE,
    desc = "Edition 2 came last")
@Outcome(expect = FORBIDDEN, desc = "No order of the reloads gives this, or a file was left open")
@State
public class ReloadAgainstReload {
  private final LiveIndex live = Fixtures.openLive(0);
  private final ColorIndex[] served = {live.current(), live.current(), live.current()};

  @Actor
  public void loadFirst(IIII_Result result) {
    result.r1 = loadAndQuery(1);
  }

  @Actor
  public void loadSecond(IIII_Result result) {
    result.r2 = loadAndQuery(2);
  }

  @Arbiter
  public void close(IIII_Result result) {
    result.r3 = Edition.answeringOrClosed(live.newCursor());
    live.close();
    result.r4 = (int) Arrays.stream(served).filter(index -> !Edition.isClosed(index)).count();
  }

  private int loadAndQuery(int edition) {
    Fixtures.reload(live, edition);
    served[edition] = live.current();
    return Edition.answeringOrClosed(live.newCursor());
  }
}
