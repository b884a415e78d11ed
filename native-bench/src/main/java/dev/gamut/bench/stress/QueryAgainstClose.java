package dev.gamut.bench.stress;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import dev.gamut.ColorIndex;
import dev.gamut.QueryCursor;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.II_Result;

/** Queries run back to back until the index closes. The outcome is the first and last answer. */
@JCStressTest
@Outcome(id = "0, -2", expect = ACCEPTABLE, desc = "Right answers, then a refusal")
@Outcome(id = "-2, -2", expect = ACCEPTABLE, desc = "Closed before the first query")
@Outcome(expect = FORBIDDEN, desc = "A wrong answer, or an answer after close returned")
@State
public class QueryAgainstClose {
  private final ColorIndex index = Fixtures.open(0);
  private final QueryCursor cursor = index.newCursor();
  private volatile boolean returned;

  @Actor
  public void query(II_Result result) {
    result.r1 = Edition.answeringOrClosed(cursor);
    result.r2 = Edition.afterFirstEdition(result.r1, cursor, () -> returned);
  }

  @Actor
  public void close() {
    try {
      index.close();
    } finally {
      returned = true;
    }
  }
}
