package dev.gamut.bench.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gamut.bench.engine.EngineSpec;
import dev.gamut.bench.measure.Cell;
import dev.gamut.bench.measure.Latency;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LatencyTableTest {
  private static Map<String, Latency> medians(int gamut, int kd, int lucene, int duckdb) {
    return Map.of(
        "gamut", latency(gamut),
        "kd", latency(kd),
        "lucene", latency(lucene),
        "duckdb", latency(duckdb));
  }

  private static Latency latency(int median) {
    return new Latency(median, 2 * median, 100, 7);
  }

  @Test
  void ratiosTakeTheFasterOfLuceneAndDuckDbInEachCell() {
    String table =
        LatencyTable.of(
            Stream.of("gamut", "kd", "lucene", "duckdb").map(EngineSpec::parse).toList(),
            List.of(
                new Cell("a", "small", medians(2, 1, 8, 900)),
                new Cell("a", "wide", medians(10, 80, 5000, 1000))),
            2);

    assertThat(table.replace(" ", "").lines())
        .hasSize(6)
        .containsSubsequence(
            "|workload|window|rows|gamut|p99|kd|p99|lucene|p99|duckdb|p99"
                + "|min(lucene,duckdb)/gamut|kd/gamut|",
            "|a|small|7|2.00|4.00|1.00|2.00|8.00|16.0|900|1800|4.00|0.50|",
            "|a|wide|7|10.0|20.0|80.0|160|5000|10000|1000|2000|100|8.00|",
            "|geometricmean|||||||||||20.0|2.00|",
            "|minimum|||||||||||4.00|0.50|");
  }
}
