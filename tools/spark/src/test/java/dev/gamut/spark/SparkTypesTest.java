package dev.gamut.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gamut.ColorIndex;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SparkTypesTest extends LocalSparkCase {
  @Test
  void anAxisIsOfIntegersIfAllItsValuesAre() {
    Dataset<Row> rows =
        values(
            "b, s, l, f, d, whole, dec, c",
            "(1Y, 2S, 9007199254740993L, 0.1F, -0.0D, 3D, 4.00BD, 'a'), (-1Y, 0S, 0L, 2F, -2.5D, 1e15D, 5.00BD, 'b')");
    assertThat(write(rows, "axes=b,s:double,l,f,d,whole,dec", "color=c"))
        .containsExactly(
            "-1|0.0|0|2.0|-2.5|1000000000000000|5|b",
            "1|2.0|9007199254740993|0.10000000149011612|0.0|3|4|a");
  }

  @Test
  void anIntegerLosesDigitsOnlyIfAsked() {
    Dataset<Row> rows = values("x, c", "(9007199254740993BD, 'a'), (0.5BD, 'a')");
    assertThatThrownBy(() -> write(rows, "axes=x", "color=c"))
        .hasMessageContaining("write x:double");
    assertThat(write(rows, "axes=x:double", "color=c"))
        .containsExactly("0.5|a", "9.007199254740992E15|a");
  }

  @Test
  void timesTakeTheCoarsestUnitThatHoldsThem() {
    Dataset<Row> rows =
        values(
            "d, s, ms, us, n, c",
            "(DATE'0001-01-01', TIMESTAMP'1970-01-01 01:00:05+01:00', TIMESTAMP_NTZ'1969-12-31 23:59:59.5', TIMESTAMP'9999-12-31 23:59:59.999999', 7000, 'a')");
    assertThat(write(rows, "axes=d,s,ms,us,n:timestamp", "color=c", "time-format=epoch-ms"))
        .containsExactly("-62135596800|5|-500|253402300799999999|7|a");
    assertThat(IndexContents.axes(file()))
        .isEqualTo(
            "[d:timestamp(seconds), s:timestamp(seconds), ms:timestamp(milliseconds), us:timestamp(microseconds), n:timestamp(seconds)]");
  }

  @Test
  void theOnlyAxisHoldsTheTimesSince1970() {
    assertThat(write(values("t, c", "(1.25D, 'a')"), "axes=t", "color=c", "time-format=epoch-s"))
        .containsExactly("1250|a");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "7; 7",
        "true; true",
        "0.1F; 0.1",
        "1e7D; 10000000.0",
        "2e23D; 2e+23",
        "double('NaN'); nan",
        "1.50BD; 1.50",
        "DATE'2024-01-31'; 2024-01-31",
        "TIMESTAMP'2024-01-31 09:30:00.25'; 2024-01-31 09:30:00.25",
        "X'C3A9'; é",
        "NULL; \"\""
      })
  void colorsAreSpelledAsFromParquet(String literal, String name) {
    assertThat(write(SPARK.sql("SELECT 1 AS x, " + literal + " AS c"), "axes=x", "color=c"))
        .containsExactly("1|" + name);
  }

  @Test
  void aRowCountsOnceUnderEachColorOfItsList() {
    Dataset<Row> lists =
        values("x, c", "(1, array('a', 'b', 'a')), (2, array()), (3, NULL), (4, array('a', NULL))");
    assertThat(write(lists, "axes=x", "color=c"))
        .containsExactly("1|a", "1|b", "2|", "3|", "4|", "4|a");
    assertThat(
            write(
                values("x, c", "(1, 'a | b|a|'), (2, '|'), (3, NULL)"),
                "axes=x",
                "color=c",
                "split=|"))
        .containsExactly("1|a", "1|b", "2|", "3|");
  }

  @Test
  void dotsLeadIntoFieldsUnlessAColumnHasThatName() {
    Dataset<Row> rows =
        SPARK.sql(
            "SELECT named_struct('x', 1, 'q', named_struct('y', 2)) AS p, 3 AS `p.x`, array(named_struct('k', 'a'), named_struct('k', 'b')) AS items, map('m', 1) AS m, INTERVAL 1 DAY AS unused");
    assertThat(write(rows, "axes=p.x,y=P.q.y", "color=items.k")).containsExactly("3|2|a", "3|2|b");
    assertThat(IndexContents.axes(file())).isEqualTo("[p.x:long, y:long]");
    assertThat(write(rows, "axes=p.x", "color=m.key")).containsExactly("3|m");
  }

  @ParameterizedTest
  @CsvSource({
    "1.50BD, 2BD, 1.50, 2.00",
    "1D, 2D, 1, 2",
    "0.1D, -2.125D, 0.100, -2.125",
    "NULL, 3, 0, 3",
    "1.000000000000000000BD, 50.5BD, 1.0, 50.5",
    "0.30000000000000004D, 5000D, 0.300000000000000, 5000.000000000000000",
    "60.00000000000000001BD, 60BD, 60.00000000000000001, 60.00000000000000000"
  })
  void weightsKeepThePlacesThatSumsHaveRoomFor(String first, String second, String a, String b) {
    Dataset<Row> rows = values("x, c, w", "(1, 'a', " + first + "), (2, 'b', " + second + ")");
    assertThat(write(rows, "axes=x", "color=c", "weight=w"))
        .containsExactly("1|a|" + a, "2|b|" + b);
  }

  @Test
  void rowsWithoutACoordinateAreSkippedUnlessStrict() {
    Dataset<Row> rows =
        values(
            "x, t, c, w",
            "(1D, DATE'1970-01-02', NULL, NULL), (NULL, NULL, 'a', NULL), (double('NaN'), DATE'2000-01-01', 'a', 1), (-9999D, DATE'2000-01-01', 'a', 1), (2D, DATE'1900-01-01', 'a', 1)");
    assertThat(write(rows, "axes=x,t", "color=c", "weight=w", "missing=-9999,1900-01-01"))
        .containsExactly("1|86400||0");
    assertThat(metadata("gamut.skipped"))
        .isEqualTo("4 rows with a missing value (x: 3, t: 2, w: 1)");
    assertThatThrownBy(() -> write(rows, "axes=x", "color=c", "strict=true"))
        .hasMessageContaining("column x has a missing value");
    assertThatThrownBy(
            () -> write(rows.where("x = 1"), "axes=x", "color=c", "weight=w", "strict=true"))
        .hasMessageContaining("column w has a missing value");
  }

  @Test
  void badRowsAreRefusedUnlessSkipped() {
    Dataset<Row> rows =
        values(
            "x, c",
            "(1D, 'a'), (1.5D, 'a'), (double('inf'), 'a'), (2D, repeat('é', 40000)), (3D, string(X'FF'))");
    assertThatThrownBy(() -> write(rows, "axes=x:long", "color=c"))
        .hasMessageStartingWith("column x: '1.5' is not a 64-bit integer");
    assertThat(write(rows, "axes=x:long", "color=c", "skip-bad=true")).containsExactly("1|a");
    assertThat(metadata("gamut.skipped")).isEqualTo("4 bad rows");
    assertThatThrownBy(() -> write(rows.where("x > 1"), "axes=x:long", "color=c", "skip-bad=true"))
        .hasMessageContaining("leaves no row");
  }

  @Test
  void longitudesMayRunTo360InAColumnWithNoNegativeOne() {
    Dataset<Row> east = values("lat, lon, c", "(1, 359.9D, 'a'), (2, 180D, 'a')");
    assertThat(write(east, "axes=lat,lon", "color=c", "geo=true"))
        .containsExactly("1.0|-0.1|a", "2.0|180.0|a");
    Dataset<Row> mixed = east.union(values("lat, lon, c", "(3, -5D, 'a')"));
    assertThatThrownBy(() -> write(mixed, "axes=lat,lon", "color=c", "geo=true"))
        .hasMessageContaining("'359.9' is not a longitude");
    assertThat(
            write(
                mixed.union(values("lat, lon, c", "(91, 0D, 'a')")),
                "axes=lat,lon",
                "color=c",
                "geo=true",
                "skip-bad=true"))
        .containsExactly("2.0|180.0|a", "3.0|-5.0|a");
  }

  @Test
  void noRowsGiveAnEmptyIndex() {
    assertThat(write(generated(0, 0), "axes=x,y", "color=c", "weight=w")).isEmpty();
    assertThat(ask(ColorIndex::isWeighted)).isTrue();
  }
}
