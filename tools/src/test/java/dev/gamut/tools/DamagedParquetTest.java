package dev.gamut.tools;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.apache.parquet.format.CompressionCodec.UNCOMPRESSED;
import static org.apache.parquet.format.FieldRepetitionType.OPTIONAL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gamut.tools.input.parquet.ParquetFile;
import dev.gamut.tools.input.records.InputRows;
import dev.gamut.tools.message.DataException;
import dev.gamut.tools.message.UsageException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DamagedParquetTest extends ParquetFixture {
  private static final long SEED = 20_240_131;
  private static final List<String> COLUMNS = List.of("x", "d", "t", "w", "c", "u", "tags");

  private byte[] table(String options) throws SQLException, IOException {
    sql(
        """
        COPY (SELECT i * 31 % 17 + i AS x, sin(i) AS d, DATE '2024-01-01' + i::INT AS t,
          (i / 4)::DECIMAL(25, 2) AS w, nullif('c' || i % 3, 'c0') AS c, 'u' || i AS u,
          ['a', 'b' || i % 2] AS tags FROM range(60) r(i)) TO '~/in.parquet'"""
            + " ("
            + options
            + ")");
    return parquetBytes();
  }

  @Test
  void aCutFileIsRefused() throws Exception {
    byte[] whole = table("COMPRESSION snappy");
    for (int length : new int[] {5, 12, whole.length / 2, whole.length - 8, whole.length - 1}) {
      Files.write(folder.resolve("in.parquet"), Arrays.copyOf(whole, length));
      buildParquet("--axes x --color c").fails(1, "in.parquet: the Parquet data is damaged or cut");
    }
    assertThat(folder.resolve("i.gamut")).doesNotExist();
  }

  /** Without checksums a flipped value is just another value, so not every flip is refused. */
  @ParameterizedTest
  @CsvSource({
    "uncompressed, V1",
    "uncompressed, V2",
    "snappy, V1",
    "zstd, V2",
    "lz4_raw, V1",
    "brotli, V1"
  })
  void flippedBytesGiveRowsOrOneLine(String codec, String version) throws Exception {
    byte[] whole = table("COMPRESSION %s, PARQUET_VERSION %s".formatted(codec, version));
    Random random = new Random(SEED);
    int refused = 0;
    for (int trial = 0; trial < 200; trial++) {
      byte[] bytes = whole.clone();
      bytes[random.nextInt(bytes.length)] ^= (byte) (1 + random.nextInt(255));
      try {
        assertThat(countRows(bytes)).as("seed %s, trial %s", SEED, trial).isEqualTo(60);
      } catch (DataException | UsageException e) {
        assertThat(e.getMessage()).as("seed %s, trial %s", SEED, trial).startsWith("in.parquet");
        refused++;
      }
    }
    assertThat(refused).isBetween(20, 199);
  }

  private int countRows(byte[] bytes) throws IOException {
    Path path = Files.write(folder.resolve("in.parquet"), bytes);
    try (FileChannel channel = FileChannel.open(path)) {
      InputRows rows = new ParquetFile("in.parquet", channel).rows(COLUMNS, count -> {});
      int count = 0;
      for (; rows.next(); count++) {
        for (int column = 0; column < COLUMNS.size(); column++) {
          assertThat(rows.cell(column)).isNotNull();
        }
      }
      return count;
    }
  }

  @Test
  void aPagesLengthsAreCheckedBeforeUse() throws IOException {
    int huge = Integer.MAX_VALUE - 8;
    refusesPage(UNCOMPRESSED, plainPage(1, 4, huge), "a page does not fit the file");
    refusesPage(CompressionCodec.ZSTD, plainPage(1, huge, 4), "a page is larger than its column");
    refusesPage(UNCOMPRESSED, plainPage(huge, 4, 4), "a page has more values than its column");
    refusesPage(UNCOMPRESSED, plainPage(1, 4, 4).setCrc(1), "does not match its checksum");
    refusesPage(CompressionCodec.LZO, plainPage(1, 4, 4), "LZO cannot be read");
  }

  private void refusesPage(CompressionCodec codec, PageHeader header, String cause)
      throws IOException {
    onePage(new SchemaElement("x").setType(Type.INT32), 1, codec, header, new byte[4]);
    buildParquet("--axes x --color x").fails(1, "in.parquet, row 1, column x: ", cause);
  }

  /** Each page is the length of its levels, their runs, and a string. */
  @ParameterizedTest
  @CsvSource({
    "ffffff7f 0201 0100000061, a page's levels do not fit it",
    "01000000 03 0100000061, a run does not fit its page",
    "06000000 ffffffffff01 0100000061, a run is longer than any page",
    "02000000 0202 0100000061, a value is nested deeper than its column",
    "02000000 0201 ffffff7f61, a value does not fit its page"
  })
  void soAreTheLengthsInsideAPage(String hex, String cause) throws IOException {
    byte[] page = HexFormat.of().parseHex(hex.replace(" ", ""));
    SchemaElement column =
        new SchemaElement("x").setType(Type.BYTE_ARRAY).setRepetition_type(OPTIONAL);
    onePage(column, 1, UNCOMPRESSED, plainPage(1, page.length, page.length), page);
    buildParquet("--axes x --color x").fails(1, cause);
  }

  @Test
  void aFootersLengthsAreCheckedBeforeUse() throws IOException {
    for (String footer : List.of("00 ffffff7f", "00 ffffffff", "150229fcffffffff07 09000000")) {
      byte[] file = HexFormat.of().parseHex(("50415231" + footer + "50415231").replace(" ", ""));
      build(file, "--axes x --color c").fails(1, "the Parquet data is damaged: its footer");
    }
  }

  @Test
  void rowsAreNeverDroppedWithoutAWord() throws Exception {
    table("COMPRESSION snappy");
    editFooter(footer -> footer.getRow_groups().get(0).setNum_rows(59));
    buildParquet("--axes x --color c").fails(1, "row groups do not add up");
    editFooter(footer -> footer.setNum_rows(59));
    buildParquet("--axes x --color c").fails(1, "a column has more values than rows");
  }

  @Test
  void onlyTheChosenColumnsAreRead() throws Exception {
    byte[] bytes = table("COMPRESSION snappy");
    Arrays.fill(bytes, 8, 40, (byte) -1);
    Files.write(folder.resolve("in.parquet"), bytes);
    buildParquet("--axes x --color c").fails(1, "column x: the Parquet data is damaged");
    buildParquet("--axes d --color c").succeeds();
  }

  @Test
  void encryptionIsNamed() throws IOException {
    build("PARE\1\0\0\0\1\0\0\0PARE".getBytes(US_ASCII), "--axes x --color c")
        .fails(1, "encrypted");
  }
}
