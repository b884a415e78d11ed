package dev.gamut.bench.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gamut.bench.data.DataColumn;
import dev.gamut.bench.data.Dataset;
import dev.gamut.bench.data.Unit;
import dev.gamut.bench.engine.Engine;
import dev.gamut.bench.harness.BenchException;
import dev.gamut.bench.query.QueryKind;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AgreementTest {
  private static final int QUERIES = 50;
  private static final String RIGHT = "0=5 1=5";
  private static final Dataset DATA =
      Dataset.of(
          List.of(new DataColumn("x", Unit.INTEGER, new int[3])),
          new int[] {0, 1, 2},
          List.of("a", "b", "c"));

  /** Gives the right answer to all queries but the last. */
  private static Engine engine(String name, String lastAnswer) {
    return new FakeEngine(
        name,
        false,
        (box, rows) -> {
          for (String row : (box.low(0) == QUERIES - 1 ? lastAnswer : RIGHT).split(" ", -1)) {
            rows.add(Integer.parseInt(row.substring(0, 1)), Long.parseLong(row.substring(2)));
          }
        });
  }

  private static Map<String, Integer> check(QueryKind kind, Engine... engines) {
    return new Agreement("some/cell", DATA, kind)
        .check(
            List.of(engines),
            FakeEngine.queries(QUERIES),
            engine -> engine.name().equals("slow") ? 0 : Long.MAX_VALUE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "HISTOGRAM | 0=5 1=6     | the count of 'b': good gave 5, bad gave 6",
        "HISTOGRAM | 0=5         | the number of rows: good gave 2, bad gave 1",
        "HISTOGRAM | 0=5 1=5 2=0 | the number of rows: good gave 2, bad gave 3",
        "HISTOGRAM | 0=5 0=5     | color 'a': good gave no such row, bad gave an extra row",
        "COLORS    | 0=5 2=5     | color 'c': good gave no such row, bad gave an extra row",
        "HISTOGRAM | 0=5 3=5     | a color id, which must be below 3: good gave 1, bad gave 3",
        "TOP       | 1=5 0=5     | place 1: good gave 'a', bad gave 'b'",
      })
  void catchesAnEngineThatIsWrongOnce(QueryKind kind, String wrongAnswer, String difference) {
    assertThatThrownBy(() -> check(kind, engine("good", RIGHT), engine("bad", wrongAnswer)))
        .isInstanceOf(BenchException.class)
        .hasMessage("some/cell: answers to " + kind + " of [49..49] differ in " + difference);
  }

  @Test
  void aHistogramMayComeInAnyOrder() {
    assertThat(check(QueryKind.HISTOGRAM, engine("one", RIGHT), engine("other", "1=5 0=5")))
        .isEqualTo(Map.of("one", QUERIES, "other", QUERIES));
  }

  @Test
  void theOthersGoOnWhenOneRunsOutOfTime() {
    assertThat(
            check(
                QueryKind.TOP, engine("slow", RIGHT), engine("one", RIGHT), engine("other", RIGHT)))
        .isEqualTo(Map.of("slow", 1, "one", QUERIES, "other", QUERIES));
  }
}
