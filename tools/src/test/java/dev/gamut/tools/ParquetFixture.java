package dev.gamut.tools;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Util;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;

/** Writes in.parquet with DuckDB, or byte by byte for what DuckDB does not write. */
abstract class ParquetFixture extends CommandLineFixture {
  private static final byte[] MAGIC = "PAR1".getBytes(US_ASCII);
  private static Connection duckDb;

  @BeforeAll
  static void connect() throws SQLException {
    duckDb = DriverManager.getConnection("jdbc:duckdb:");
  }

  @AfterAll
  static void disconnect() throws SQLException {
    duckDb.close();
  }

  /** Runs a statement, and gives the first column of its answer. */
  List<String> sql(String text) throws SQLException {
    List<String> values = new ArrayList<>();
    try (Statement statement = duckDb.createStatement()) {
      if (statement.execute(text.replace("~/", folder + File.separator))) {
        try (ResultSet rows = statement.getResultSet()) {
          while (rows.next()) {
            values.add(rows.getString(1));
          }
        }
      }
    }
    return values;
  }

  void parquet(String query) throws SQLException {
    sql("COPY (" + query + ") TO '~/in.parquet'");
  }

  Result buildParquet(String options) {
    return gamut("build ~/in.parquet -o ~/i.gamut " + options);
  }

  byte[] parquetBytes() throws IOException {
    return Files.readAllBytes(folder.resolve("in.parquet"));
  }

  void editFooter(Consumer<FileMetaData> edit) throws IOException {
    byte[] file = parquetBytes();
    int length = ByteBuffer.wrap(file).order(LITTLE_ENDIAN).getInt(file.length - 8);
    int start = file.length - 8 - length;
    FileMetaData footer = Util.readFileMetaData(new ByteArrayInputStream(file, start, length));
    edit.accept(footer);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(file, 0, start);
    finish(out, footer);
  }

  static PageHeader plainPage(int valueCount, int size, int packedSize) {
    return new PageHeader(PageType.DATA_PAGE, size, packedSize)
        .setData_page_header(
            new DataPageHeader(valueCount, Encoding.PLAIN, Encoding.RLE, Encoding.RLE));
  }

  /** A file of one column and one page. The column is required unless it says otherwise. */
  void onePage(
      SchemaElement column, int rowCount, CompressionCodec codec, PageHeader header, byte[] page)
      throws IOException {
    if (!column.isSetRepetition_type()) {
      column.setRepetition_type(FieldRepetitionType.REQUIRED);
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(MAGIC);
    Util.writePageHeader(header, out);
    out.write(page);
    int size = out.size() - MAGIC.length;
    ColumnMetaData pages =
        new ColumnMetaData(
            column.getType(), List.of(), List.of("x"), codec, rowCount, size, size, MAGIC.length);
    RowGroup group = new RowGroup(List.of(new ColumnChunk(0).setMeta_data(pages)), size, rowCount);
    List<SchemaElement> schema = List.of(new SchemaElement("root").setNum_children(1), column);
    finish(out, new FileMetaData(1, schema, rowCount, List.of(group)));
  }

  private void finish(ByteArrayOutputStream out, FileMetaData footer) throws IOException {
    int start = out.size();
    Util.writeFileMetaData(footer, out);
    out.write(ByteBuffer.allocate(4).order(LITTLE_ENDIAN).putInt(out.size() - start).array());
    out.write(MAGIC);
    Files.write(folder.resolve("in.parquet"), out.toByteArray());
  }
}
