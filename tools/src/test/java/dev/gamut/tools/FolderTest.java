package dev.gamut.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FolderTest extends ParquetFixture {
  private Path part(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve("t/" + name).getParent());
    return write("t/" + name, text);
  }

  private Result buildFolder(String options) {
    return gamut("build ~/t -o ~/i.gamut " + options);
  }

  @Test
  void sparksOutputGivesItsPartsRows() throws Exception {
    part("_SUCCESS", "");
    part("._SUCCESS.crc", "crc\0");
    part(".part-00001.csv.crc", "crc\0");
    part("part-00000.csv", "");
    part("part-00001.csv", "x,c\n1,a\n");
    part("part-00002.csv", "x,c\n");
    Files.write(part("part-00003.csv.gz", ""), ArchiveTest.gzip(new byte[0]));
    sql("COPY (SELECT 2 AS x, 'b' AS c) TO '~/t/part-00004.parquet'");
    sql("COPY (SELECT 1 AS other LIMIT 0) TO '~/t/part-00005.parquet'");
    assertThat(buildFolder("--axes x --color c").warnings()).isEmpty();
    assertThat(counts("")).containsExactly("a,1", "b,1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"parquet", "csv"})
  void keyFoldersGiveColumns(String format) throws Exception {
    sql(
        "COPY (FROM (VALUES (1, 2023, 'a/b=é 5%+'), (2, 2024, 'z'), (3, 2024, 'z')) v(x, year, shop))"
            + " TO '~/t' (FORMAT "
            + format
            + ", PARTITION_BY (year, shop))");
    assertThat(buildFolder("--axes YEAR,x --color shop").warnings()).isEmpty();
    assertThat(counts("")).containsExactly("z,2", "a/b=é 5%+,1");
    assertThat(counts("--where x=3..")).containsExactly("z,1");
    gamut("build ~/t/year=2024 -o ~/i.gamut --axes x --color year").succeeds();
    assertThat(counts("")).containsExactly("2024,2");
    buildFolder("--axes x --color store").fails(2, "no column 'store'", "folders give: year, shop");
    buildFolder("--axes shop,x --color year").fails(1, "folder of shop: ");
  }

  @Test
  void hivesDefaultPartitionIsMissing() throws IOException {
    part("_k=__HIVE_DEFAULT_PARTITION__/p", "x\n1\n");
    part("_k=5/p", "x\n2\n");
    assertThat(buildFolder("--axes _k --color x").warnings())
        .singleElement()
        .asString()
        .contains("skipped 1 row");
    assertThat(counts("")).containsExactly("2,1");
    buildFolder("--axes _k --color _k").fails(2, "at least one column of the file");
  }

  @Test
  void whatIsPassedOverGetsAWarning() throws IOException {
    part("p.csv", "x,c\n1,a\n");
    part("_temporary/0/p.csv", "x,c\n1,b\n");
    assertThat(buildFolder("--axes x --color c").warnings())
        .singleElement()
        .asString()
        .contains("passed over", "_temporary");
    assertThat(counts("")).containsExactly("a,1");
  }

  @Test
  void aFolderWhoseFilesAreNotItsRowsIsRefused() throws IOException {
    part("p.csv", "x,c\n1,a\n");
    Path link = Files.createSymbolicLink(folder.resolve("t/again"), folder.resolve("t"));
    buildFolder("--axes x --color c").fails(1, "again: a link leads to this folder a second time");
    Files.delete(link);
    part("_delta_log/0.json", "{}");
    buildFolder("--axes x --color c").fails(1, "_delta_log");
  }

  @Test
  void theIndexMayLieAmongThePartsButReplacesNone() throws IOException {
    Path part = part("p.csv", "x,c\n1,a\n");
    gamut("build ~/t -o ~/t/p.csv --axes x --color c").fails(2, "its own input");
    assertThat(part).hasContent("x,c\n1,a\n");
    String command = "build ~/t -o ~/t/i.gamut --axes x --color c";
    assertThat(gamut(command).warnings()).isEmpty();
    assertThat(gamut(command).warnings()).singleElement().asString().contains("i.gamut");
  }
}
