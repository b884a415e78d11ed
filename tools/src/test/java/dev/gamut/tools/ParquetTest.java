package dev.gamut.tools;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.apache.parquet.format.CompressionCodec.UNCOMPRESSED;
import static org.apache.parquet.format.FieldRepetitionType.OPTIONAL;
import static org.apache.parquet.format.FieldRepetitionType.REPEATED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gamut.tools.input.parquet.ParquetFile;
import dev.gamut.tools.input.records.InputRows;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import net.jpountz.lz4.LZ4Factory;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.Float16Type;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xerial.snappy.Snappy;

class ParquetTest extends ParquetFixture {
  /** Each cell of a column, through the getter of its type. */
  private List<Object> cells(String column) throws IOException {
    List<Object> cells = new ArrayList<>();
    try (FileChannel channel = FileChannel.open(folder.resolve("in.parquet"))) {
      InputRows rows = new ParquetFile("in", channel).rows(List.of(column), bytes -> {});
      while (rows.next()) {
        cells.add(
            switch (rows.type(0)) {
              case INTEGER -> rows.integer(0);
              case REAL -> rows.real(0);
              case DECIMAL -> rows.decimal(0);
              case TIME -> rows.time(0);
              case LIST -> rows.list(0);
              default -> rows.cell(0);
            });
      }
    }
    return cells;
  }

  @ParameterizedTest
  @CsvSource({
    "uncompressed, V1",
    "snappy, V2",
    "gzip, V1",
    "zstd, V2",
    "brotli, V1",
    "lz4_raw, V2"
  })
  void givesTheIndexOfTheSameTableAsCsv(String codec, String version) throws Exception {
    sql(
        """
        CREATE OR REPLACE TABLE t AS SELECT
          CASE WHEN i % 97 > 0 THEN i * 7919 % 10007 - 5000 END AS n, sin(i) AS d,
          TIMESTAMP '1969-12-31' + to_milliseconds(i * 86413) AS t,
          CASE WHEN i % 11 > 0 THEN (i / 8)::DECIMAL(12, 3) END AS w,
          CASE WHEN i % 13 > 0 THEN 'é' || i % 40 END AS c
        FROM range(5000) r(i)""");
    sql(
        "COPY t TO '~/in.parquet' (COMPRESSION %s, PARQUET_VERSION %s, ROW_GROUP_SIZE 2048)"
            .formatted(codec, version));
    sql("COPY t TO '~/in.csv'");
    String options = "--axes n,d,t --color c --weight w";
    List<String> warnings = gamut("build ~/in.csv -o ~/i.gamut " + options).warnings();
    byte[] fromCsv = indexBytes();
    assertThat(buildParquet(options).warnings()).isEqualTo(warnings);
    assertThat(indexBytes()).isEqualTo(fromCsv);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "(-128)::TINYINT | Long | -128",
        "4294967295::UINTEGER | Long | 4294967295",
        "(-9223372036854775808)::BIGINT | Long | -9223372036854775808",
        "18446744073709551615::UBIGINT | BigDecimal | 18446744073709551615",
        "0.1::FLOAT | Double | 0.10000000149011612",
        "1e-5::DOUBLE | Double | 1.0E-5",
        "12345678::DOUBLE | Double | 1.2345678E7",
        "'-inf'::DOUBLE | Double | -Infinity",
        "-1.5::DECIMAL(4, 2) | BigDecimal | -1.50",
        "1234567890.5::DECIMAL(18, 1) | BigDecimal | 1234567890.5",
        "-12345678901234567890.25::DECIMAL(30, 2) | BigDecimal | -12345678901234567890.25",
        "DATE '1969-07-20' | Instant | 1969-07-20T00:00:00Z",
        "TIMESTAMP_MS '1969-12-31 23:59:59.999' | Instant | 1969-12-31T23:59:59.999Z",
        "TIMESTAMP '2024-02-29 01:02:03.000004' | Instant | 2024-02-29T01:02:03.000004Z",
        "TIMESTAMP_NS '1960-01-01 00:00:00.000000007' | Instant | 1960-01-01T00:00:00.000000007Z",
        "DATE 'infinity' | String | infinity",
        "TIMESTAMP '-infinity' | String | -infinity",
        "TIME '09:30:00.25' | String | 09:30:00.25",
        "true | String | true",
        "'b'::ENUM('a', 'b') | String | b",
        "'abc'::BLOB | String | abc",
        "UUID 'f81d4fae-7dec-11d0-a765-00a0c91e6bf6' | String | f81d4fae-7dec-11d0-a765-00a0c91e6bf6"
      })
  void aCellKeepsItsTypeAndAsAColorIsSpelledAsByDuckDb(String value, String type, String expected)
      throws Exception {
    parquet("SELECT 1 AS x, " + value + " AS v");
    Object cell = cells("v").get(0);
    assertThat(cell.getClass().getSimpleName()).isEqualTo(type);
    assertThat(cell).hasToString(expected);
    buildParquet("--axes x --color v").succeeds();
    assertThat(List.of(colors("--raw"))).isEqualTo(sql("SELECT v::VARCHAR FROM '~/in.parquet'"));
  }

  @Test
  void oldAnnotationsMeanWhatNewOnesDo() throws Exception {
    parquet("SELECT 1.25::DECIMAL(9, 2) AS d, TIMESTAMP_MS '1970-01-01 00:00:01.5' AS t");
    editFooter(footer -> footer.getSchema().forEach(SchemaElement::unsetLogicalType));
    assertThat(cells("d")).containsExactly(new BigDecimal("1.25"));
    assertThat(cells("t")).containsExactly(Instant.ofEpochMilli(1500));
  }

  @Test
  void int96KeepsItsNanoseconds() throws IOException {
    ByteBuffer page = ByteBuffer.allocate(24).order(LITTLE_ENDIAN);
    page.putLong(1_000_000_007).putInt(2_440_587).putLong(0).putInt(5_373_484);
    onePage(column(Type.INT96), 2, UNCOMPRESSED, plainPage(2, 24, 24), page.array());
    assertThat(cells("x"))
        .containsExactly(
            Instant.parse("1969-12-31T00:00:01.000000007Z"), Instant.parse("9999-12-31T00:00:00Z"));
  }

  @Test
  void halfFloatsAreExact() throws IOException {
    ByteBuffer page = ByteBuffer.allocate(10).order(LITTLE_ENDIAN);
    for (int bits : new int[] {0x3C00, 0xFBFF, 0x0001, 0x7C00, 0x7E00}) {
      page.putShort((short) bits);
    }
    SchemaElement half =
        column(Type.FIXED_LEN_BYTE_ARRAY)
            .setType_length(2)
            .setLogicalType(LogicalType.FLOAT16(new Float16Type()));
    onePage(half, 5, UNCOMPRESSED, plainPage(5, 10, 10), page.array());
    assertThat(cells("x"))
        .containsExactly(1.0, -65504.0, 0x1p-24, Double.POSITIVE_INFINITY, Double.NaN);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theOlderLz4IsReadWithOrWithoutHadoopsLengths(boolean framed) throws IOException {
    byte[] block = LZ4Factory.safeInstance().fastCompressor().compress(new byte[] {7, 0, 0, 0});
    byte[] page =
        framed
            ? ByteBuffer.allocate(8 + block.length)
                .putInt(4)
                .putInt(block.length)
                .put(block)
                .array()
            : block;
    onePage(column(Type.INT32), 1, CompressionCodec.LZ4, plainPage(1, 4, page.length), page);
    assertThat(cells("x")).containsExactly(7L);
  }

  @Test
  void aVersion2PageCompressesOnlyItsValues() throws IOException {
    byte[] levels = {3, 0b101};
    byte[] values = Snappy.compress(new byte[] {7, 0, 0, 0, 9, 0, 0, 0});
    byte[] page = ByteBuffer.allocate(2 + values.length).put(levels).put(values).array();
    PageHeader header =
        new PageHeader(PageType.DATA_PAGE_V2, 10, page.length)
            .setData_page_header_v2(new DataPageHeaderV2(3, 1, 3, Encoding.PLAIN, 2, 0));
    onePage(
        column(Type.INT32).setRepetition_type(OPTIONAL), 3, CompressionCodec.SNAPPY, header, page);
    assertThat(cells("x")).containsExactly(7L, "", 9L);
  }

  @Test
  void theOldestLevelsHaveTheirHighestBitFirst() throws IOException {
    byte[] page = {(byte) 0b1010_0000, 7, 0, 0, 0, 9, 0, 0, 0};
    PageHeader header = plainPage(3, page.length, page.length);
    header.getData_page_header().setDefinition_level_encoding(Encoding.BIT_PACKED);
    onePage(column(Type.INT32).setRepetition_type(OPTIONAL), 3, UNCOMPRESSED, header, page);
    assertThat(cells("x")).containsExactly(7L, "", 9L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"V1", "V2"})
  void runsAndListsGoOnAcrossBatchesAndRowGroups(String version) throws Exception {
    sql(
        """
        COPY (SELECT CASE WHEN i // 1500 <> 1 THEN hash(i // (1 + i // 4000 * 30)) %% 700 END AS n,
          i %% 3 = 0 AS b, 'u' || i AS u, (i / 4)::FLOAT AS f, range(i %% 5) AS l FROM range(9000) r(i))
        TO '~/in.parquet' (PARQUET_VERSION %s, ROW_GROUP_SIZE 6144, DICTIONARY_SIZE_LIMIT 1000)"""
            .formatted(version));
    for (String column : List.of("n", "b", "u", "f", "l")) {
      String query = "SELECT coalesce(nullif(%s::VARCHAR, '[]'), '') FROM '~/in.parquet'";
      assertThat(cells(column).stream().map(Object::toString).toList())
          .as(column)
          .isEqualTo(sql(query.formatted(column)));
    }
  }

  @Test
  void aDictionarysEntryIsOneString() throws Exception {
    parquet("SELECT 'c' || i % 2 AS c FROM range(1000) r(i)");
    List<Object> cells = cells("c");
    assertThat(cells.get(998)).isEqualTo("c0").isSameAs(cells.get(0));
  }

  @Test
  void nestedFieldsGoByTheirPathUnlessAColumnHasThatName() throws Exception {
    parquet(
        """
        SELECT * FROM (VALUES
          ({'b': {'c': 1}, 'd': 2}, 3, [{'k': 'p'}, {'k': 'q'}], MAP {'m': 5}),
          (NULL, 4, [], NULL)) t(a, "a.d", items, m)""");
    assertThat(cells("A.b.c")).containsExactly(1L, "");
    assertThat(cells("a.d")).containsExactly(3L, 4L);
    assertThat(cells("2")).containsExactly(3L, 4L);
    assertThat(cells("items.k")).containsExactly(List.of("p", "q"), "");
    assertThat(cells("m.value")).containsExactly(List.of("5"), "");
    buildParquet("--axes a.b --color 2").fails(2, "'a.b' has fields; choose one of: a.b.c");
    buildParquet("--axes a.d --color item.k").fails(2, "no column 'item.k'", "mean 'items.k'?");
  }

  @Test
  void aListKeepsItsNullsAndRepeats() throws Exception {
    parquet("SELECT * FROM (VALUES (['a', NULL, 'a']), ([]), (NULL), (['b'])) t(tags)");
    assertThat(cells("tags")).containsExactly(List.of("a", "", "a"), "", "", List.of("b"));
  }

  /** Each layout has the levels of the list that DuckDB wrote. A * repeats, and a + is a LIST. */
  @ParameterizedTest
  @CsvSource({
    "tags+ bag* array_element, tags",
    "tags+ array* str, tags.str",
    "tags+ tags_tuple* str, tags.str",
    "outer tags+ element*, outer.tags",
    "a b tags*, a.b.tags",
    "a tags* name, a.tags.name"
  })
  void olderListsAreRead(String layout, String name) throws Exception {
    parquet("SELECT * FROM (VALUES (['a', 'b']), (NULL), (['c'])) t(tags)");
    String[] nodes = layout.split(" ", -1);
    editFooter(
        footer -> {
          for (int i = 0; i < nodes.length; i++) {
            SchemaElement node = footer.getSchema().get(i + 1);
            FieldRepetitionType repetition = nodes[i].endsWith("*") ? REPEATED : OPTIONAL;
            node.setName(nodes[i].replaceAll("[+*]", "")).setRepetition_type(repetition);
            node.setConverted_type(nodes[i].endsWith("+") ? ConvertedType.LIST : null);
            node.unsetLogicalType();
          }
        });
    assertThat(cells(name)).containsExactly(List.of("a", "b"), "", List.of("c"));
  }

  @Test
  void aColumnThatCannotBeReadMattersOnlyIfChosen() throws Exception {
    parquet("SELECT 1 AS x, 'a' AS c, INTERVAL 1 DAY AS i, [[1]] AS l, '\\xFF'::BLOB AS b");
    buildParquet("--axes x --color i").fails(1, "column 'i' has the type INTERVAL");
    buildParquet("--axes x --color l").fails(1, "column 'l' holds lists within lists");
    buildParquet("--axes x --color b").fails(1, "in.parquet, row 1, column b", "not valid");
    buildParquet("--axes x --color c").succeeds();
  }

  @Test
  void faultsNameTheirRow() throws Exception {
    parquet("SELECT * FROM (VALUES (1, 2, '3'), (91, 2, 'x')) t(lat, lon, s)");
    buildParquet("--axes s --color lon").fails(1, "in.parquet, row 2, column s: 'x'");
    buildParquet("--geo --axes lat,lon --color s").fails(1, "in.parquet, row 2, column lat");
  }

  @Test
  void comesFromStandardInputOrGzipToo() throws Exception {
    parquet("SELECT 1 AS x, 'a' AS c");
    stdin = parquetBytes();
    gamut("build - -o ~/i.gamut --axes x --color c").succeeds();
    assertThat(counts("")).containsExactly("a,1");
    Files.write(folder.resolve("in.gz"), ArchiveTest.gzip(stdin));
    gamut("build ~/in.gz - -o ~/i.gamut --axes x --color c").succeeds();
    assertThat(counts("")).containsExactly("a,2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"PAR1", "PARENT"})
  void aHeaderThatStartsLikeParquetIsText(String name) throws IOException {
    build(name + "\tc\r\n1\ta\r\n", "--axes " + name + " --color c").succeeds();
    assertThat(counts("")).containsExactly("a,1");
  }

  private static SchemaElement column(Type type) {
    return new SchemaElement("x").setType(type);
  }
}
