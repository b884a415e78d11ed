package dev.gamut.bench.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gamut.bench.data.DataColumn;
import dev.gamut.bench.data.Dataset;
import dev.gamut.bench.data.Unit;
import dev.gamut.bench.engine.Engine;
import dev.gamut.bench.engine.Scan;
import dev.gamut.bench.query.AnswerRows;
import dev.gamut.bench.query.BoxRange;
import dev.gamut.bench.query.During;
import dev.gamut.bench.query.Near;
import dev.gamut.bench.query.QueryKind;
import dev.gamut.bench.query.QueryRange;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BorderCheckTest {
  /** Points 0, 9.3, 9.9, 10.1 and 10.6 m north of the centre. */
  private static final Dataset DATA =
      Dataset.of(
          List.of(
              new DataColumn("lat", Unit.GEO_STEPS, new int[] {0, 500, 530, 540, 570}),
              new DataColumn("lon", Unit.GEO_STEPS, new int[5]),
              new DataColumn("time", Unit.INTEGER, new int[] {9, 0, 0, 0, 0})),
          new int[] {0, 1, 2, 3, 4},
          List.of("a", "b", "c", "d", "e"));

  /** Answers for a radius that is off by {@code errorMetres}. */
  private record Skewed(String name, double errorMetres, double distanceToleranceMetres)
      implements Engine {

    @Override
    public boolean isTimeBounded() {
      return false;
    }

    @Override
    public void query(QueryKind kind, QueryRange range, AnswerRows rows) {
      QueryRange skewed =
          range instanceof During during
              ? new During(((Near) during.shape()).grownBy(errorMetres), during.period())
              : ((Near) range).grownBy(errorMetres);
      new Scan(DATA).query(kind, skewed, rows);
    }
  }

  private static int borderCases(QueryKind kind, double exactError, double peerError) {
    return borderCases(kind, exactError, peerError, new Near(0, 0, 10));
  }

  private static int borderCases(
      QueryKind kind, double exactError, double peerError, QueryRange range) {
    Agreement agreement = new Agreement("cell", DATA, kind);
    agreement.check(
        List.of(new Skewed("peer", peerError, 0.4), new Skewed("exact", exactError, 0)),
        List.of(range),
        engine -> Long.MAX_VALUE);
    return agreement.borderCases();
  }

  @ParameterizedTest
  @EnumSource
  void aPeerMayErrWithinItsTolerance(QueryKind kind) {
    assertThat(borderCases(kind, 0, 0)).isZero();
    assertThat(borderCases(kind, 0, 0.3)).isOne();
    assertThat(borderCases(kind, 0, -0.3)).isOne();
  }

  @ParameterizedTest
  @EnumSource
  void theSameHoldsOverASpanOfTime(QueryKind kind) {
    BoxRange period = BoxRange.under(new int[] {BoxRange.NO_HIGH, BoxRange.NO_HIGH, 5});
    During range = new During(new Near(0, 0, 10), period);
    assertThat(borderCases(kind, 0, 0.3, range)).isOne();
    assertThatThrownBy(() -> borderCases(kind, 0, 0.8, range)).hasMessageContaining("0.4 m");
  }

  @ParameterizedTest
  @EnumSource
  void aPeerMayNotErrBeyondIt(QueryKind kind) {
    assertThatThrownBy(() -> borderCases(kind, 0, 0.8)).hasMessageContainingAll("peer", "0.4 m");
    assertThatThrownBy(() -> borderCases(kind, 0, -0.8)).hasMessageContainingAll("peer", "0.4 m");
  }

  @ParameterizedTest
  @EnumSource
  void aPeersToleranceDoesNotExcuseAnExactEngine(QueryKind kind) {
    assertThatThrownBy(() -> borderCases(kind, 0.3, 0))
        .hasMessageEndingWith("scan gave 3, exact gave 4");
  }
}
