package dev.gamut.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SparkClusterIT {
  @Test
  void aKilledExecutorLosesAndRepeatsNoRow(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("cluster.gamut");
    SparkSession spark =
        Sessions.cluster(512)
            .config("spark.executor.extraJavaOptions", "-XX:TieredStopAtLevel=1")
            .getOrCreate();
    try {
      ExecutorKiller killer = new ExecutorKiller();
      spark.sparkContext().addSparkListener(killer);
      // A third of the rows are one row, which several parts have to share.
      Dataset<Row> rows =
          spark
              .range(0, 300_000, 1, 4)
              .selectExpr("if(id % 3 = 0, 0, id) AS n")
              .selectExpr("pmod(hash(n), 1000) AS x", "n + 0.5D AS y", "concat('c', n % 101) AS c");
      rows.write()
          .format("gamut")
          .option("axes", "x,y")
          .option("color", "c")
          .option("segment-points", 30_000)
          .save(file.toString());

      assertThat(killer.failedTasks()).isPositive();
      assertThat(IndexContents.rows(file).equals(IndexContents.scan(rows)))
          .as("the rows are a scan's")
          .isTrue();
      assertThat(IndexContents.namesIn(folder)).containsExactly("cluster.gamut");
    } finally {
      spark.stop();
    }
  }
}
