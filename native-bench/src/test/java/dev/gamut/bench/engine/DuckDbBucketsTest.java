package dev.gamut.bench.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gamut.bench.data.Dataset;
import dev.gamut.bench.query.AnswerRows;
import dev.gamut.bench.workload.BenchWorkload;
import dev.gamut.bench.workload.Mixed;
import org.junit.jupiter.api.Test;

class DuckDbBucketsTest {
  @Test
  void equalsAScan() {
    Dataset data = new Mixed().load(new BenchWorkload.Request(null, 5000, 1, 1));
    int step = Mixed.SPAN / 10;
    long[][] counts = new long[11][data.colorCount()];
    for (int row = 0; row < data.pointCount(); row++) {
      counts[data.coordinates()[0][row] / step][data.colors()[row]]++;
    }
    long hash = 0;
    for (int bucket = 0; bucket < counts.length; bucket++) {
      for (int color = 0; color < data.colorCount(); color++) {
        hash +=
            counts[bucket][color] == 0 ? 0 : bucket * AnswerRows.hash(color, counts[bucket][color]);
      }
    }
    try (DuckDbBuckets buckets = new DuckDbBuckets(data, step)) {
      assertThat(buckets.countAll()).isEqualTo(hash);
    }
  }
}
