package dev.gamut.tools.input.parquet;

import static dev.gamut.tools.input.parquet.ParquetFault.require;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.DictionaryPageHeader;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.Util;
import org.jspecify.annotations.Nullable;

/** The pages of one column in one row group, read and unpacked one at a time. */
final class ChunkPages {
  /** Some writers misstate a chunk's size, so a page this small is not held to it. */
  private static final int HARMLESS_BYTES = 1 << 24;

  private final ParquetLeaf leaf;
  private final ColumnMetaData chunk;
  private final InputStream bytes;
  private long valuesLeft;

  /** A header that has been read while its page has not. */
  private @Nullable PageHeader pending;

  ChunkPages(ParquetFile file, ParquetLeaf leaf, ColumnMetaData chunk) {
    this.leaf = leaf;
    this.chunk = chunk;
    valuesLeft = chunk.getNum_values();
    // Writers leave the dictionary's offset out, or at 0, whether or not there is one.
    long dictionaryOffset = chunk.getDictionary_page_offset();
    long dataOffset = chunk.getData_page_offset();
    boolean dictionaryFirst = dictionaryOffset > 0 && dictionaryOffset < dataOffset;
    bytes =
        new BufferedInputStream(file.pagesFrom(dictionaryFirst ? dictionaryOffset : dataOffset));
  }

  /** To be called first. A column without a dictionary gives an empty one. */
  ValuePage readDictionary() throws IOException {
    PageHeader header = nextHeader();
    if (header.getType() != PageType.DICTIONARY_PAGE) {
      pending = header;
      return dictionary(0, ByteBuffer.allocate(0));
    }
    DictionaryPageHeader entries = header.getDictionary_page_header();
    Encoding encoding = entries.getEncoding();
    require(
        encoding == Encoding.PLAIN || encoding == Encoding.PLAIN_DICTIONARY,
        "a dictionary's entries are not plain");
    ByteBuffer page = unpack(chunk.getCodec(), body(header), header.getUncompressed_page_size());
    require(
        entries.getNum_values() <= page.remaining(), "a dictionary has more entries than bytes");
    return dictionary(entries.getNum_values(), page);
  }

  private static ValuePage dictionary(int count, ByteBuffer entries) {
    return new ValuePage(count, ValuePage.NO_LEVELS, ValuePage.NO_LEVELS, Encoding.PLAIN, entries);
  }

  boolean hasNext() {
    return valuesLeft > 0;
  }

  /** The next page that has values. */
  ValuePage next() throws IOException {
    while (true) {
      PageHeader header = nextHeader();
      byte[] body = body(header);
      if (header.getType() != PageType.INDEX_PAGE) {
        ValuePage page =
            header.getType() == PageType.DATA_PAGE_V2
                ? version2(header, body)
                : version1(header, body);
        valuesLeft -= page.valueCount();
        require(
            page.valueCount() >= 0 && valuesLeft >= 0, "a page has more values than its column");
        if (page.valueCount() > 0) {
          return page;
        }
      }
    }
  }

  private ValuePage version1(PageHeader header, byte[] body) throws IOException {
    require(header.getType() == PageType.DATA_PAGE, "a column has too few pages");
    DataPageHeader data = header.getData_page_header();
    ByteBuffer page = unpack(chunk.getCodec(), body, header.getUncompressed_page_size());
    int count = data.getNum_values();
    return new ValuePage(
        count,
        version1Levels(page, data.getRepetition_level_encoding(), count, leaf.listDepth()),
        version1Levels(page, data.getDefinition_level_encoding(), count, leaf.valueLevel()),
        data.getEncoding(),
        page);
  }

  private static ValuePage.Numbers version1Levels(
      ByteBuffer page, Encoding encoding, int count, int maxLevel) {
    if (maxLevel == 0) {
      return ValuePage.NO_LEVELS;
    }
    if (encoding == Encoding.RLE) {
      return levels(page, page.getInt(), maxLevel);
    }
    require(encoding == Encoding.BIT_PACKED, "a page's levels are in an encoding for values");
    int width = bitWidth(maxLevel);
    return new OldLevels(levelBytes(page, ((long) count * width + 7) / Byte.SIZE), width);
  }

  /** Its levels come first, and are never compressed. */
  private ValuePage version2(PageHeader header, byte[] body) throws IOException {
    DataPageHeaderV2 data = header.getData_page_header_v2();
    ByteBuffer page = ByteBuffer.wrap(body);
    ValuePage.Numbers repetitions =
        levels(page, data.getRepetition_levels_byte_length(), leaf.listDepth());
    ValuePage.Numbers definitions =
        levels(page, data.getDefinition_levels_byte_length(), leaf.valueLevel());
    ByteBuffer values =
        unpack(
            data.isIs_compressed() ? chunk.getCodec() : CompressionCodec.UNCOMPRESSED,
            Arrays.copyOfRange(body, page.position(), body.length),
            header.getUncompressed_page_size() - page.position());
    return new ValuePage(
        data.getNum_values(), repetitions, definitions, data.getEncoding(), values);
  }

  private static ValuePage.Numbers levels(ByteBuffer page, int length, int maxLevel) {
    ByteBuffer runs = levelBytes(page, length);
    return maxLevel == 0 ? ValuePage.NO_LEVELS : new PackedRuns(runs, bitWidth(maxLevel));
  }

  /** Cuts them from the front of the page. */
  private static ByteBuffer levelBytes(ByteBuffer page, long length) {
    require(length >= 0 && length <= page.remaining(), "a page's levels do not fit it");
    ByteBuffer levels = page.slice(page.position(), (int) length);
    page.position(page.position() + levels.remaining());
    return levels;
  }

  private static int bitWidth(int maxLevel) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(maxLevel);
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

  private static ByteBuffer unpack(CompressionCodec codec, byte[] body, int size)
      throws IOException {
    return ByteBuffer.wrap(PageCodecs.unpack(codec, body, size)).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** The levels of the first writers: no runs, and the highest bit first. */
  private static final class OldLevels implements ValuePage.Numbers {
    private final ByteBuffer bytes;
    private final int bitWidth;
    private long bitOffset;

    OldLevels(ByteBuffer bytes, int bitWidth) {
      this.bytes = bytes;
      this.bitWidth = bitWidth;
    }

    @Override
    public void read(int[] levels, int count) {
      for (int i = 0; i < count; i++) {
        int level = 0;
        for (long end = bitOffset + bitWidth; bitOffset < end; bitOffset++) {
          int bits = bytes.get((int) (bitOffset / Byte.SIZE));
          level = (level << 1) | ((bits >> (7 - (int) (bitOffset % Byte.SIZE))) & 1);
        }
        levels[i] = level;
      }
    }
  }
}
