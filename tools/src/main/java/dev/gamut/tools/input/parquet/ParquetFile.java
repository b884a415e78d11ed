package dev.gamut.tools.input.parquet;

import static dev.gamut.tools.input.parquet.ParquetFault.require;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.gamut.tools.input.records.CellType;
import dev.gamut.tools.input.records.ColumnSample;
import dev.gamut.tools.input.records.InputRows;
import dev.gamut.tools.message.DataException;
import dev.gamut.tools.value.TypedText;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.Util;

/** A Parquet file whose footer has been read. The caller keeps the duty to close the channel. */
public final class ParquetFile {
  private static final int MAGIC_BYTES = 4;

  /** The footer's length, then the magic. */
  private static final int TAIL_BYTES = Integer.BYTES + MAGIC_BYTES;

  private static final int MAX_SAMPLED_ROWS = 10_000;

  private final String name;
  private final FileChannel channel;
  private final long footerOffset;
  private final ParquetSchema schema;
  private final List<RowGroup> rowGroups;

  public ParquetFile(String name, FileChannel channel) throws IOException {
    this.name = name;
    this.channel = channel;
    int footerBytes = footerBytes(name, channel);
    footerOffset = channel.size() - TAIL_BYTES - footerBytes;
    try {
      require(footerBytes > 0 && footerOffset >= MAGIC_BYTES, "its footer does not fit the file");
      FileSlice bytes = new FileSlice(channel, footerOffset, footerOffset + footerBytes);
      FileMetaData footer = Util.readFileMetaData(new BufferedInputStream(bytes), footerBytes);
      schema = new ParquetSchema(footer.getSchema());
      rowGroups =
          footer.getRow_groups().stream().filter(group -> group.getNum_rows() != 0).toList();
      for (RowGroup group : rowGroups) {
        require(
            group.getNum_rows() > 0 && group.getColumnsSize() == schema.leaves().size(),
            "a row group does not fit the schema");
      }
      // Some old writers leave the total at 0.
      require(
          footer.getNum_rows() == 0 || footer.getNum_rows() == rowCount(),
          "its row groups do not add up to its rows");
    } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
      throw ParquetFault.explain(name + ": ", "footer", e);
    }
  }

  private static int footerBytes(String name, FileChannel channel) throws IOException {
    long size = channel.size();
    byte[] tail = new FileSlice(channel, Math.max(0, size - TAIL_BYTES), size).readAllBytes();
    String text = new String(tail, ISO_8859_1);
    if (text.endsWith("PARE")) {
      throw new DataException(name + ": the Parquet file is encrypted; decrypt it first");
    }
    if (!text.endsWith("PAR1")) {
      throw new DataException(
          name + ": the Parquet data is damaged or cut short: it has no footer");
    }
    return ByteBuffer.wrap(tail).order(ByteOrder.LITTLE_ENDIAN).getInt();
  }

  /** Whether a column of values has this name. */
  public boolean has(String column) {
    List<String> names = schema.leaves().stream().map(ParquetLeaf::name).toList();
    return TypedText.find(column, names).length > 0;
  }

  public long rowCount() {
    return rowGroups.stream().mapToLong(RowGroup::getNum_rows).sum();
  }

  /**
   * Opens the rows. No other column's pages are read.
   *
   * @param bytesPassed hears the size of each row group as it is begun
   */
  public InputRows rows(List<String> wanted, LongConsumer bytesPassed) {
    List<ParquetLeaf> leaves = wanted.stream().map(column -> schema.find(name, column)).toList();
    return new ParquetRows(this, wanted, leaves, bytesPassed);
  }

  /** The first values of every column that can be chosen. */
  public List<ColumnSample> sample() {
    return schema.leaves().stream()
        .filter(leaf -> leaf.obstacle() == null)
        .map(this::sample)
        .toList();
  }

  private ColumnSample sample(ParquetLeaf leaf) {
    ParquetRows rows = new ParquetRows(this, List.of(leaf.name()), List.of(leaf), bytes -> {});
    List<String> values = new ArrayList<>();
    CellType type = CellType.TEXT;
    while (values.size() < ColumnSample.MAX_VALUES
        && rows.line() < MAX_SAMPLED_ROWS
        && rows.next()) {
      if (!rows.isNull(0)) {
        type = values.isEmpty() ? rows.type(0) : type;
        values.add(rows.cell(0));
      }
    }
    return new ColumnSample(leaf.name(), type, values);
  }

  String name() {
    return name;
  }

  /** Those that have rows. */
  List<RowGroup> rowGroups() {
    return rowGroups;
  }

  /** The mean size of a row group. */
  long bytesPerGroup() {
    return footerOffset / rowGroups.size();
  }

  /** Old writers understate a chunk's length, so only the footer bounds its pages. */
  FileSlice pagesFrom(long byteOffset) {
    require(
        byteOffset >= MAGIC_BYTES && byteOffset < footerOffset, "a column starts outside the file");
    return new FileSlice(channel, byteOffset, footerOffset);
  }
}
