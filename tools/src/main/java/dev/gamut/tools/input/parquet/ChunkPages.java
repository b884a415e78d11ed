package dev.gamut.tools.input.parquet;

import static dev.gamut.tools.input.parquet.ParquetFault.require;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DataPage;
import org.apache.parquet.column.page.DataPageV1;
import org.apache.parquet.column.page.DataPageV2;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.DictionaryPageHeader;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.Util;
import org.jspecify.annotations.Nullable;

/** The pages of one column in one row group, read and unpacked one at a time. */
final class ChunkPages implements PageReader {
  /** Some writers misstate a chunk's size, so a page this small is not held to it. */
  private static final int HARMLESS_BYTES = 1 << 24;

  private final ColumnMetaData chunk;
  private final InputStream bytes;
  private long valuesLeft;

  /** A header that has been read while its page has not. */
  private @Nullable PageHeader pending;

  ChunkPages(ParquetFile file, ColumnMetaData chunk) {
    this.chunk = chunk;
    valuesLeft = chunk.getNum_values();
    // Writers leave the dictionary's offset out, or at 0, whether or not there is one.
    long dictionaryOffset = chunk.getDictionary_page_offset();
    long dataOffset = chunk.getData_page_offset();
    boolean dictionaryFirst = dictionaryOffset > 0 && dictionaryOffset < dataOffset;
    bytes =
        new BufferedInputStream(file.pagesFrom(dictionaryFirst ? dictionaryOffset : dataOffset));
  }

  @Override
  public long getTotalValueCount() {
    return chunk.getNum_values();
  }

  @Override
  public @Nullable DictionaryPage readDictionaryPage() {
    try {
      PageHeader header = nextHeader();
      if (header.getType() != PageType.DICTIONARY_PAGE) {
        pending = header;
        return null;
      }
      DictionaryPageHeader entries = header.getDictionary_page_header();
      BytesInput page = unpack(body(header), header.getUncompressed_page_size());
      require(entries.getNum_values() <= page.size(), "a dictionary has more entries than bytes");
      return new DictionaryPage(page, entries.getNum_values(), encoding(entries.getEncoding()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public DataPage readPage() {
    try {
      while (true) {
        PageHeader header = nextHeader();
        byte[] body = body(header);
        if (header.getType() != PageType.INDEX_PAGE) {
          DataPage page =
              header.getType() == PageType.DATA_PAGE_V2
                  ? version2(header, body)
                  : version1(header, body);
          valuesLeft -= page.getValueCount();
          require(
              page.getValueCount() >= 0 && valuesLeft >= 0,
              "a page has more values than its column");
          if (page.getValueCount() > 0) {
            return page;
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private DataPage version1(PageHeader header, byte[] body) throws IOException {
    require(header.getType() == PageType.DATA_PAGE, "a column has too few pages");
    DataPageHeader data = header.getData_page_header();
    int size = header.getUncompressed_page_size();
    return new DataPageV1(
        unpack(body, size),
        data.getNum_values(),
        size,
        null,
        encoding(data.getRepetition_level_encoding()),
        encoding(data.getDefinition_level_encoding()),
        encoding(data.getEncoding()));
  }

  /** Its levels come first, and are never compressed. */
  private DataPage version2(PageHeader header, byte[] body) throws IOException {
    DataPageHeaderV2 data = header.getData_page_header_v2();
    int repetitionBytes = data.getRepetition_levels_byte_length();
    int definitionBytes = data.getDefinition_levels_byte_length();
    int levelBytes = Math.addExact(repetitionBytes, definitionBytes);
    require(
        repetitionBytes >= 0 && definitionBytes >= 0 && levelBytes <= body.length,
        "a page's levels do not fit it");
    byte[] values =
        PageCodecs.unpack(
            data.isIs_compressed() ? chunk.getCodec() : CompressionCodec.UNCOMPRESSED,
            Arrays.copyOfRange(body, levelBytes, body.length),
            header.getUncompressed_page_size() - levelBytes);
    return DataPageV2.uncompressed(
        data.getNum_rows(),
        data.getNum_nulls(),
        data.getNum_values(),
        BytesInput.from(body, 0, repetitionBytes),
        BytesInput.from(body, repetitionBytes, definitionBytes),
        encoding(data.getEncoding()),
        BytesInput.from(values),
        null);
  }

  private PageHeader nextHeader() throws IOException {
    PageHeader header = pending == null ? Util.readPageHeader(bytes) : pending;
    pending = null;
    return header;
  }

  private byte[] body(PageHeader header) throws IOException {
    int length = header.getCompressed_page_size();
    require(length >= 0 && length <= bytes.available(), "a page does not fit the file");
    require(
        header.getUncompressed_page_size()
            <= Math.max(HARMLESS_BYTES, chunk.getTotal_uncompressed_size()),
        "a page is larger than its column");
    byte[] body = new byte[length];
    require(bytes.readNBytes(body, 0, length) == length, "a page does not fit the file");
    if (header.isSetCrc()) {
      CRC32 checksum = new CRC32();
      checksum.update(body);
      require((int) checksum.getValue() == header.getCrc(), "a page does not match its checksum");
    }
    return body;
  }

  private BytesInput unpack(byte[] body, int size) throws IOException {
    return BytesInput.from(PageCodecs.unpack(chunk.getCodec(), body, size));
  }

  private static Encoding encoding(org.apache.parquet.format.Encoding stored) {
    return Encoding.valueOf(stored.name());
  }
}
