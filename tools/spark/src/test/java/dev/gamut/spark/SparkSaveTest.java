package dev.gamut.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gamut.ColorIndex;
import dev.gamut.Structure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.SparkException;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.DataFrameWriter;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparkSaveTest extends LocalSparkCase {
  private static final AtomicInteger CALLS = new AtomicInteger();

  private static DataFrameWriter<Row> inParts(Dataset<Row> rows) {
    return writer(rows, "axes=x,y", "color=c", "weight=w", "segment-points=1000");
  }

  private void assertHoldsOnly(Dataset<Row> rows) throws IOException {
    assertThat(IndexContents.rows(file())).isEqualTo(IndexContents.scan(rows));
    assertThat(IndexContents.namesIn(folder)).containsExactly("my index.gamut");
    assertThat(SPARK.sharedState().cacheManager().isEmpty()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "shelf:"})
  void theFourModes(String scheme) throws IOException {
    String path = scheme + file();
    inParts(generated(0, 5000)).save(path);
    assertHoldsOnly(generated(0, 5000));

    assertThatThrownBy(() -> inParts(generated(0, 1)).save(path))
        .isInstanceOf(AnalysisException.class)
        .hasMessageContaining("[PATH_ALREADY_EXISTS]");
    inParts(generated(0, 1)).mode("ignore").save(path);
    inParts(generated(5000, 7000)).mode("append").save(path);
    assertHoldsOnly(generated(0, 7000));

    if (scheme.isEmpty()) {
      Files.writeString(folder.resolve(".my index.gamut.crc"), "of the old file");
    }
    inParts(generated(10, 20)).mode("overwrite").save(path);
    assertHoldsOnly(generated(10, 20));
  }

  @Test
  void twoAppendsAtOnceToANewFileKeepAllRows() throws IOException {
    CompletableFuture<Void> other =
        CompletableFuture.runAsync(
            () -> inParts(generated(0, 1500)).mode("append").save(file().toString()));
    inParts(generated(1500, 3000)).mode("append").save(file().toString());
    other.join();
    assertHoldsOnly(generated(0, 3000));
  }

  @Test
  void anAppendFollowsTheIndexOrIsRefused() {
    write(
        values("lat, lon, c, w", "(1.5, 2, 'a', 0.25)"),
        "axes=lat,lon",
        "color=c",
        "weight=w",
        "geo=true",
        "without=grid");
    Dataset<Row> more = values("lat, lon, c, w", "(3, 350, 'b', 7)");
    writer(more, "axes=lat,lon", "color=c", "weight=w", "strict=true")
        .mode("append")
        .save(file().toString());
    assertThat(metadata("gamut.build")).isEqualTo("--axes=lat,lon --color=c --weight=w");
    assertThat(IndexContents.rows(file())).containsExactly("1.5|2.0|a|0.25", "3.0|-10.0|b|7.00");
    assertThat(ask(ColorIndex::structures)).containsExactly(Structure.TREE, Structure.SHAPES);
    assertThatThrownBy(
            () ->
                writer(more, "axes=lon,lat", "color=c", "weight=w")
                    .mode("append")
                    .save(file().toString()))
        .hasMessageContaining("its axes are [lat, lon], not [lon, lat]");
    assertThatThrownBy(
            () -> writer(more, "axes=lat,lon", "color=c").mode("append").save(file().toString()))
        .hasMessageContaining("it has weights");
  }

  @Test
  void anAppendThatTheIndexsUnitsCannotHoldIsRefusedByName() {
    String[] options = {"axes=t", "color=c", "weight=w", "time-format=epoch-s"};
    write(values("t, c, w", "(0.000000001BD, 'a', 0.000000000001BD)"), options);
    DataFrameWriter<Row> late = writer(values("t, c, w", "(99999999999, 'a', 1)"), options);
    assertThatThrownBy(() -> late.mode("append").save(file().toString()))
        .hasMessage("column t: a time is too far from 1970 for the index's nanoseconds");
    DataFrameWriter<Row> heavy = writer(values("t, c, w", "(1, 'a', 10000000)"), options);
    assertThatThrownBy(() -> heavy.mode("append").save(file().toString()))
        .hasMessage("column w: a weight does not fit 64 bits with the index's 12 decimal places");
    assertThat(ask(ColorIndex::pointCount)).isEqualTo(1);
  }

  @Test
  void aFolderIsNeverOverwritten() {
    assertThatThrownBy(() -> inParts(generated(0, 1)).mode("overwrite").save(folder.toString()))
        .hasMessageContaining("is a folder");
  }

  @Test
  void aFailedJobLeavesTheOldFileAndNothingElse() throws IOException {
    inParts(generated(0, 10)).save(file().toString());
    Dataset<Row> overflowing =
        generated(0, 3000).selectExpr("x", "y", "c", "4000000000000000000 AS w");
    assertThatThrownBy(() -> inParts(overflowing).mode("overwrite").save(file().toString()))
        .isInstanceOf(SparkException.class);
    assertHoldsOnly(generated(0, 10));

    ShelfFileSystem.FAILS_NEXT_PUBLISH.set(true);
    assertThatThrownBy(() -> inParts(generated(0, 5)).mode("overwrite").save("shelf:" + file()))
        .hasMessageContaining("cannot rename");
    assertHoldsOnly(generated(0, 10));
  }

  @Test
  void retriedTasksCountOnce(@TempDir Path staging) throws IOException {
    UDF1<Long, Long> failsOnce =
        weight -> {
          if (CALLS.incrementAndGet() == 2000) {
            throw new IOException("this attempt fails");
          }
          return weight;
        };
    Dataset<Row> rows =
        generated(0, 5000)
            .withColumn(
                "w", functions.udf(failsOnce, DataTypes.LongType).apply(functions.col("w")));
    ShelfFileSystem.FAILS_AFTER_NEXT_PART.set(true);
    inParts(rows).option("staging-dir", "shelf:" + staging).save(file().toString());
    assertThat(CALLS.get()).as("one reading, and the failed attempt's").isBetween(5001, 7000);
    assertThat(ShelfFileSystem.FAILS_AFTER_NEXT_PART).isFalse();
    assertHoldsOnly(generated(0, 5000));
    assertThat(IndexContents.namesIn(staging)).isEmpty();
  }

  @Test
  void sqlCreatesAndInserts() throws IOException {
    generated(0, 30).createOrReplaceTempView("early");
    generated(30, 50).toDF("p", "q", "r", "s").createOrReplaceTempView("late");
    String using =
        " USING gamut OPTIONS (path '"
            + file()
            + "', axes 'x,y', color 'c', weight 'w', `segment-points` 20)";
    SPARK.sql("CREATE TABLE made" + using + " AS SELECT * FROM early");
    SPARK.sql("INSERT INTO made SELECT * FROM late");
    assertHoldsOnly(generated(0, 50));
    SPARK.sql("INSERT OVERWRITE made SELECT * FROM late");
    assertThatThrownBy(() -> SPARK.table("made").collectAsList())
        .hasMessageContaining("only writes");
    SPARK.sql("DROP TABLE made");
    assertHoldsOnly(generated(30, 50));

    SPARK.sql("CREATE TEMPORARY VIEW declared (x INT, y DOUBLE, c STRING, w BIGINT)" + using);
    SPARK.sql("INSERT INTO declared SELECT * FROM early");
    assertHoldsOnly(generated(0, 50));
  }
}
