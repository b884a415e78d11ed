package dev.gamut.spark;

import dev.gamut.ColorIndex;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.apache.spark.sql.DataFrameWriter;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.io.TempDir;

/** One session for all the tests of a run, in which a task has two attempts. */
abstract class LocalSparkCase {
  static final SparkSession SPARK =
      Sessions.on("local[2,2]")
          .config("spark.hadoop.fs.shelf.impl", ShelfFileSystem.class.getName())
          .config(
              "spark.sql.warehouse.dir", Path.of("target", "warehouse").toAbsolutePath().toString())
          .getOrCreate();

  @TempDir Path folder;

  Path file() {
    return folder.resolve("my index.gamut");
  }

  static Dataset<Row> values(String columns, String rows) {
    return SPARK.sql("SELECT * FROM VALUES " + rows + " AS t(" + columns + ")");
  }

  /** Rows of x, y, c and w, with many ties on x. */
  static Dataset<Row> generated(long from, long to) {
    return SPARK
        .range(from, to, 1, 3)
        .selectExpr(
            "pmod(hash(id), 50) AS x",
            "pmod(hash(id, 1), 4000) / 8 - 100.0625D AS y",
            "concat('c', pmod(hash(id, 2), 17)) AS c",
            "id % 9 - 2 AS w");
  }

  /** Each option is NAME=VALUE. */
  static DataFrameWriter<Row> writer(Dataset<Row> rows, String... options) {
    DataFrameWriter<Row> writer = rows.write().format("gamut");
    for (String option : options) {
      writer.option(
          option.substring(0, option.indexOf('=')), option.substring(option.indexOf('=') + 1));
    }
    return writer;
  }

  /** Overwrites the file, and gives its rows. */
  List<String> write(Dataset<Row> rows, String... options) {
    writer(rows, options).mode("overwrite").save(file().toString());
    return IndexContents.rows(file());
  }

  <T> T ask(Function<ColorIndex, T> question) {
    return IndexContents.of(file(), question);
  }

  String metadata(String key) {
    return ask(index -> index.metadata().get(key));
  }
}
