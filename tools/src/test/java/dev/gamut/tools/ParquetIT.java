package dev.gamut.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged jar, which has only a part of Parquet's libraries. */
@DisabledOnOs(OS.WINDOWS)
class ParquetIT extends ProcessFixture {
  @ParameterizedTest
  @ValueSource(strings = {"snappy", "zstd", "lz4_raw", "brotli"})
  void theJarDecodesWithoutWarnings(String codec) throws Exception {
    try (Connection duckDb = DriverManager.getConnection("jdbc:duckdb:");
        Statement statement = duckDb.createStatement()) {
      statement.execute(
          """
          COPY (SELECT i, sin(i) AS d, 'u' || i AS u FROM range(100) r(i))
          TO '%s' (COMPRESSION %s, PARQUET_VERSION V2)"""
              .formatted(folder.resolve("in.parquet"), codec));
    }
    Result result =
        shell("\"$JAVA\" -jar \"$JAR\" build in.parquet -o i.gamut --axes i,d --color u");
    assertThat(result.succeeds().err()).startsWith("wrote i.gamut: 100 points").hasLineCount(1);
    assertThat(colorsWhere("i=42")).isEqualTo("u42");
  }

  @Test
  void otherWorkLoadsNoneOfItsLibraries() throws Exception {
    write("in.csv", "x,c\n1,a\n");
    String script =
        """
        "$JAVA" -verbose:class -jar "$JAR" build in.csv -o i.gamut --axes x --color c
        "$JAVA" -verbose:class -jar "$JAR" count i.gamut
        """;
    assertThat(shell(script).succeeds().out())
        .contains("CountCommand")
        .doesNotContain("org.apache.parquet", "org.slf4j", "org.xerial", "com.github.luben");
  }
}
