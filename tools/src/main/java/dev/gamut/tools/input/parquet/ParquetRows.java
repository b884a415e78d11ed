package dev.gamut.tools.input.parquet;

import static dev.gamut.tools.input.parquet.ParquetFault.require;

import dev.gamut.tools.input.bytes.NativeCodecs;
import dev.gamut.tools.input.records.CellType;
import dev.gamut.tools.input.records.InputRows;
import dev.gamut.tools.message.DataException;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Iterator;
import java.util.List;
import java.util.function.LongConsumer;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.RowGroup;
import org.xerial.snappy.SnappyError;

/** The rows of a Parquet file. It holds one page and one dictionary of each wanted column. */
final class ParquetRows implements InputRows {
  private final ParquetFile file;
  private final List<String> wanted;
  private final List<ParquetLeaf> leaves;
  private final LongConsumer bytesPassed;
  private final Iterator<RowGroup> groups;
  private final LeafCells[] cells;
  private long rowsLeftInGroup;
  private long row;

  ParquetRows(
      ParquetFile file, List<String> wanted, List<ParquetLeaf> leaves, LongConsumer bytesPassed) {
    this.file = file;
    this.wanted = wanted;
    this.leaves = leaves;
    this.bytesPassed = bytesPassed;
    groups = file.rowGroups().iterator();
    cells = new LeafCells[leaves.size()];
  }

  @Override
  public boolean next() {
    if (rowsLeftInGroup == 0 && !groups.hasNext()) {
      return false;
    }
    row++;
    RowGroup newGroup = rowsLeftInGroup == 0 ? groups.next() : null;
    if (newGroup != null) {
      rowsLeftInGroup = newGroup.getNum_rows();
      bytesPassed.accept(file.bytesPerGroup());
    }
    rowsLeftInGroup--;
    int column = 0;
    try {
      for (; column < cells.length; column++) {
        if (newGroup != null) {
          cells[column] = open(column, newGroup);
        }
        cells[column].next();
        if (rowsLeftInGroup == 0) {
          cells[column].checkEnd();
        }
      }
    } catch (DataException e) {
      throw e;
    } catch (LinkageError | SnappyError e) {
      throw NativeCodecs.unavailable(file.name(), e);
    } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
      throw ParquetFault.explain(place(column), "page", e);
    }
    return true;
  }

  private LeafCells open(int column, RowGroup group) throws IOException {
    ParquetLeaf leaf = leaves.get(column);
    ColumnChunk chunk = group.getColumns().get(leaf.position());
    if (chunk.isSetCrypto_metadata()) {
      throw new DataException(place(column) + "the column is encrypted; decrypt it first");
    }
    if (chunk.isSetFile_path() && !chunk.getFile_path().isEmpty()) {
      throw new DataException(
          file.name() + ": only a summary of other Parquet files; give their folder instead");
    }
    ColumnMetaData pages = chunk.getMeta_data();
    if (pages.getCodec() == CompressionCodec.LZO) {
      throw new DataException(
          place(column) + "LZO cannot be read; write the file with another compression");
    }
    require(pages.getType() == leaf.element().getType(), "a row group does not fit the schema");
    return new LeafCells(leaf, new ChunkPages(file, leaf, pages));
  }

  boolean isNull(int column) {
    return cells[column].isNull();
  }

  @Override
  public String cell(int column) {
    return cells[column].text();
  }

  @Override
  public CellType type(int column) {
    return cells[column].type();
  }

  @Override
  public long integer(int column) {
    return cells[column].value().integer();
  }

  @Override
  public double real(int column) {
    return cells[column].value().real();
  }

  @Override
  public BigDecimal decimal(int column) {
    return cells[column].value().decimal();
  }

  @Override
  public Instant time(int column) {
    return cells[column].value().time();
  }

  @Override
  public List<String> list(int column) {
    return cells[column].elements();
  }

  @Override
  public long line() {
    return row;
  }

  @Override
  public String lineNoun() {
    return "row";
  }

  @Override
  public String place(int column) {
    return file.name() + ", row " + row + ", column " + wanted.get(column) + ": ";
  }
}
