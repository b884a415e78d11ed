package dev.gamut.tools.input.parquet;

import static dev.gamut.tools.input.parquet.ParquetFault.require;

import com.github.luben.zstd.Zstd;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.GZIPInputStream;
import net.jpountz.lz4.LZ4Factory;
import org.apache.parquet.format.CompressionCodec;
import org.brotli.dec.BrotliInputStream;
import org.xerial.snappy.Snappy;

/** Undoes the compression of a page. */
final class PageCodecs {
  private static final String WRONG_SIZE = "a page is not of the size that its header gives";
  private static final int HADOOP_HEADER_BYTES = 2 * Integer.BYTES;

  private PageCodecs() {}

  static byte[] unpack(CompressionCodec codec, byte[] packed, int size) throws IOException {
    // A page of nulls may have no bytes at all, which no codec takes.
    if (packed.length == 0 || codec == CompressionCodec.UNCOMPRESSED) {
      require(packed.length == size, WRONG_SIZE);
      return packed;
    }
    byte[] page = new byte[size];
    long unpackedBytes =
        switch (codec) {
          case SNAPPY -> snappy(packed, page);
          case ZSTD -> Zstd.decompress(page, packed);
          case GZIP -> fill(page, new GZIPInputStream(new ByteArrayInputStream(packed)));
          case BROTLI -> fill(page, new BrotliInputStream(new ByteArrayInputStream(packed)));
          case LZ4_RAW -> lz4(packed, 0, packed.length, page, 0);
          case LZ4 -> oldLz4(packed, page);
          case LZO, UNCOMPRESSED -> throw new IllegalArgumentException(codec.name());
        };
    require(unpackedBytes == size, WRONG_SIZE);
    return page;
  }

  /** The native code trusts that the page has room. */
  private static int snappy(byte[] packed, byte[] page) throws IOException {
    require(Snappy.uncompressedLength(packed) == page.length, WRONG_SIZE);
    return Snappy.uncompress(packed, 0, packed.length, page, 0);
  }

  private static int fill(byte[] page, InputStream unpacked) throws IOException {
    try (unpacked) {
      int count = unpacked.readNBytes(page, 0, page.length);
      require(unpacked.read() < 0, WRONG_SIZE);
      return count;
    }
  }

  /** Hadoop puts two lengths before each block, and other writers of this codec put none. */
  private static int oldLz4(byte[] packed, byte[] page) {
    return isInHadoopBlocks(packed, page.length)
        ? hadoopLz4(packed, page)
        : lz4(packed, 0, packed.length, page, 0);
  }

  private static boolean isInHadoopBlocks(byte[] packed, int size) {
    ByteBuffer blocks = ByteBuffer.wrap(packed);
    long unpackedBytes = 0;
    while (blocks.remaining() >= HADOOP_HEADER_BYTES) {
      unpackedBytes += blocks.getInt();
      int length = blocks.getInt();
      if (length < 0 || length > blocks.remaining()) {
        return false;
      }
      blocks.position(blocks.position() + length);
    }
    return !blocks.hasRemaining() && unpackedBytes == size;
  }

  private static int hadoopLz4(byte[] packed, byte[] page) {
    ByteBuffer blocks = ByteBuffer.wrap(packed);
    int filled = 0;
    while (blocks.hasRemaining()) {
      blocks.getInt();
      int length = blocks.getInt();
      filled += lz4(packed, blocks.position(), length, page, filled);
      blocks.position(blocks.position() + length);
    }
    return filled;
  }

  private static int lz4(byte[] packed, int offset, int length, byte[] page, int pageOffset) {
    return LZ4Factory.safeInstance()
        .safeDecompressor()
        .decompress(packed, offset, length, page, pageOffset);
  }
}
