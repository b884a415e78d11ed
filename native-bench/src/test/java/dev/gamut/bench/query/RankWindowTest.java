package dev.gamut.bench.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gamut.bench.data.Dataset;
import dev.gamut.bench.engine.Scan;
import dev.gamut.bench.workload.BenchWorkload.Request;
import dev.gamut.bench.workload.BuildInput;
import dev.gamut.bench.workload.Regional;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RankWindowTest {
  /** Skewed, so that a share of the ranks is not the same share of the span. */
  private static final Dataset DATA = new Regional().load(new Request(null, 50_000, 3, 1));

  private static QueryWindow window(String name) {
    return RankWindow.suite(3).stream().filter(w -> w.name().equals(name)).findAny().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "small, 500, 500, 500",
    "thin, 5, 45000, 45000",
    "medium, 5000, 5000, 5000",
    "wide, 25000, 25000, 25000",
    "place, 25000, 25000, 50000",
    "time, 50000, 50000, 12500",
    "place-time, 5000, 5000, 25000"
  })
  void coversItsShareOfEachAxisAndHoldsAPoint(String name, long first, long second, long third) {
    List<QueryRange> boxes = window(name).rotation(DATA, 50, 1);
    assertThat(boxes).hasSize(50);
    for (QueryRange range : boxes) {
      BoxRange box = (BoxRange) range;
      for (int axis = 0; axis < 3; axis++) {
        int low = box.low(axis);
        int high = box.high(axis);
        long covered =
            Arrays.stream(DATA.coordinates()[axis]).filter(v -> low <= v && v <= high).count();
        long expected = List.of(first, second, third).get(axis);
        assertThat(box.isBounded(axis)).isEqualTo(expected < DATA.pointCount());
        // A tie at either end adds a point.
        assertThat(covered).isBetween(expected, expected + 2);
      }
      AnswerRows rows = new AnswerRows();
      new Scan(DATA).query(QueryKind.COLORS, box, rows);
      assertThat(rows.size()).isPositive();
    }
  }

  @Test
  void aRotationIsDistinctAndFollowsTheSeed() {
    List<QueryRange> boxes = window("wide").rotation(DATA, 4096, 1);
    assertThat(boxes.stream().map(QueryRange::toString).distinct()).hasSize(4096);
    assertThat(window("wide").rotation(DATA, 4096, 1)).isEqualTo(boxes);
    assertThat(window("wide").rotation(DATA, 4096, 2)).isNotEqualTo(boxes);
  }

  @Test
  void aWindowOnTheThirdAxisAloneMayRepeat() {
    assertThat(window("time").rotation(BuildInput.IDENTICAL.generate(100, 3, 1), 10, 1))
        .hasSize(10);
  }

  @Test
  void refusesDataWithTooFewDifferentQueries() {
    Dataset identical = BuildInput.IDENTICAL.generate(100, 2, 1);
    assertThatThrownBy(() -> window("wide").rotation(identical, 10, 1))
        .hasMessage("window wide: expected 10 different queries, but 100 points gave only 1");
  }
}
