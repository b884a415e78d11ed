package dev.gamut.bench.measure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gamut.bench.engine.Engine;
import dev.gamut.bench.query.QueryKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ScheduleTest {
  @Test
  void withNoTimeAFastEngineStillFinishesTheRotationAndABoundedOneWalksOn() {
    List<String> calls = new ArrayList<>();
    Engine fast = new FakeEngine("fast", false, (box, rows) -> calls.add("f" + box.low(0)));
    Engine slow = new FakeEngine("slow", true, (box, rows) -> calls.add("s" + box.low(0)));

    Map<String, Latency> latencies =
        new Schedule(0)
            .time(
                List.of(
                    new LocalContestant(fast, QueryKind.HISTOGRAM),
                    new LocalContestant(slow, QueryKind.HISTOGRAM)),
                FakeEngine.queries(10));

    // The first query of each turn is its untimed lead-in.
    assertThat(String.join(" ", calls))
        .isEqualTo("f5 f0 f1 s5 s0 f6 f2 f3 s6 s1 f7 f4 f5 s7 s2 f8 f6 f7 s8 s3 f9 f8 f9 s9 s4");
    assertThat(latencies.get("fast").samples()).isEqualTo(10);
    assertThat(latencies.get("slow").samples()).isEqualTo(5);
  }

  @Test
  void anEngineWithTwoSetUpsGetsTheFaster() {
    Latency fast = new Latency(1, 9, 1, 1);
    Latency slow = new Latency(2, 3, 1, 1);
    for (Map<String, Latency> both :
        List.of(Map.of("a", fast, "b", slow), Map.of("a", slow, "b", fast))) {
      assertThat(new Cell("mixed", "thin", both).withBetterOf("a", "b").byName())
          .isEqualTo(Map.of("a", fast));
    }
  }

  @Test
  void percentilesAreByNearestRank() {
    long[] nanos = LongStream.range(0, 200).map(i -> 1000 * (200 - i)).toArray();
    assertThat(Latency.of(nanos, 500)).isEqualTo(new Latency(100, 198, 200, 2.5));
  }
}
