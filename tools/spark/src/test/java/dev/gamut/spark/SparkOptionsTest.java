package dev.gamut.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gamut.ColorIndex;
import dev.gamut.Structure;
import java.io.IOException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SparkOptionsTest extends LocalSparkCase {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "colour=c; there is no option 'colour'",
        "color=; the option 'color' is required",
        "axes=x,z; there is no column 'z'",
        "axes=x,x; two axes are named 'x'",
        "axes=c; column 'c' is of type string",
        "axes=t:long; column 't' is of type date",
        "axes=x:timestamp; give their unit in 'time-format'",
        "weight=t; column 't' is of type date",
        "color=s; column 's' is of type struct",
        "geo=yes; the option 'geo' takes true or false, not 'yes'",
        "with=heap; the option 'with' takes some of [tree,",
        "without=tree; cannot be left out",
        "orient=le; takes three values",
        "max-bytes=big; the option 'max-bytes' takes a size",
        "segment-points=0; the segment size must be",
        "split=ab; the option 'split' takes one character",
        "time-format=yyyy; the option 'time-format' takes epoch-s",
        "time-format=epoch-s; which axis holds times"
      })
  void aBadOptionIsRefusedBeforeAnyRowIsRead(String option, String message) throws IOException {
    Dataset<Row> unreadable =
        SPARK
            .range(1)
            .selectExpr(
                "int(raise_error('read')) AS x",
                "id AS y",
                "'a' AS c",
                "current_date() AS t",
                "struct(id) AS s");
    assertThatThrownBy(() -> write(unreadable, "axes=x,y", "color=c", option))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(message);
    assertThat(IndexContents.namesIn(folder)).isEmpty();
  }

  @Test
  void optionsReachTheBuilder() {
    Dataset<Row> rows = generated(0, 300);
    write(
        rows,
        "AXES=x,y,w",
        "color=c",
        "with=dominance-sampled",
        "without=cube",
        "orient=le,ge,le",
        "seed=3",
        "max-bytes=1.5G");
    assertThat(ask(ColorIndex::structures))
        .containsExactly(Structure.TREE, Structure.DOMINANCE_SAMPLED);
    assertThatThrownBy(() -> write(rows, "axes=x,y", "color=c", "with=capped", "max-bytes=1K"))
        .hasMessageContaining("capped");
  }

  @Test
  void theIndexRecordsTheFlagsForAnAppend() {
    write(
        generated(0, 3).toDF("x", "y", "it's", "unit price"),
        "axes=x:timestamp, y",
        "color=it's",
        "weight=unit price",
        "strict=true",
        "skip-bad=true",
        "split=|",
        "missing=-9999,none",
        "time-format=epoch-s",
        "seed=1");
    assertThat(metadata("gamut.build"))
        .isEqualTo(
            "--axes=x:timestamp,y '--color=it'\\''s' '--weight=unit price' --strict --skip-bad '--split=|' --missing=-9999 --missing=none --time-format=epoch-s");
    assertThat(metadata("gamut.skipped")).isNull();
  }
}
