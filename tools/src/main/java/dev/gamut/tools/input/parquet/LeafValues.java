package dev.gamut.tools.input.parquet;

import static dev.gamut.tools.input.parquet.ParquetFault.require;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.apache.parquet.bytes.ByteBufferInputStream;
import org.apache.parquet.column.ValuesType;
import org.apache.parquet.column.values.RequiresPreviousReader;
import org.apache.parquet.column.values.ValuesReader;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.Type;
import org.jspecify.annotations.Nullable;

/**
 * Steps through the values of one column in one row group. Levels and dictionary ids are decoded in
 * batches, plain values where they lie, and the other encodings by the library.
 */
final class LeafValues {
  private static final int BATCH_SIZE = 1024;

  private final ParquetLeaf leaf;
  private final ChunkPages pages;
  private final ParquetValue value;
  private final int[] repetitions = new int[BATCH_SIZE];
  private final int[] definitions = new int[BATCH_SIZE];
  private final int[] ids = new int[BATCH_SIZE];
  private int batchSize;
  private int nextLevel;
  private int nextId;

  private ValuePage page;
  private int leftInPage;

  /** Null unless the page refers to the dictionary. */
  private @Nullable PackedRuns idRuns;

  /** Null unless the page needs the library. */
  private @Nullable ValuesReader decoder;

  LeafValues(ParquetLeaf leaf, ChunkPages pages, ParquetValue value) throws IOException {
    this.leaf = leaf;
    this.pages = pages;
    this.value = value;
    page = pages.readDictionary();
    value.readDictionary(page.values(), page.valueCount());
  }

  boolean hasNext() {
    return nextLevel < batchSize || leftInPage > 0 || pages.hasNext();
  }

  /** Whether the next value belongs to the same row as the last. */
  boolean continuesRow() throws IOException {
    if (nextLevel == batchSize) {
      if (!hasNext()) {
        return false;
      }
      readBatch();
    }
    return repetitions[nextLevel] > 0;
  }

  /** Takes the next value, if it is not null, and returns its definition level. */
  int take() throws IOException {
    if (nextLevel == batchSize) {
      readBatch();
    }
    int level = definitions[nextLevel++];
    if (level == leaf.valueLevel()) {
      if (idRuns != null) {
        value.takeEntry(ids[nextId++]);
      } else if (decoder != null) {
        value.read(decoder);
      } else {
        value.readPlain(page.values());
      }
    }
    return level;
  }

  private void readBatch() throws IOException {
    if (leftInPage == 0) {
      startPage();
    }
    batchSize = Math.min(leftInPage, BATCH_SIZE);
    leftInPage -= batchSize;
    nextLevel = 0;
    nextId = 0;
    page.repetitions().read(repetitions, batchSize);
    page.definitions().read(definitions, batchSize);
    int presentCount = 0;
    for (int i = 0; i < batchSize; i++) {
      require(definitions[i] <= leaf.valueLevel(), "a value is nested deeper than its column");
      presentCount += definitions[i] == leaf.valueLevel() ? 1 : 0;
    }
    if (idRuns != null) {
      idRuns.read(ids, presentCount);
    }
  }

  private void startPage() throws IOException {
    require(pages.hasNext(), "a column has fewer values than rows");
    page = pages.next();
    leftInPage = page.valueCount();
    Encoding encoding = page.encoding();
    ByteBuffer values = page.values();
    ValuesReader previous = decoder;
    idRuns = null;
    decoder = null;
    if (encoding == Encoding.RLE_DICTIONARY || encoding == Encoding.PLAIN_DICTIONARY) {
      idRuns = new PackedRuns(values, values.hasRemaining() ? values.get() : 0);
    } else if (encoding != Encoding.PLAIN || leaf.element().getType() == Type.BOOLEAN) {
      decoder =
          org.apache.parquet.column.Encoding.valueOf(encoding.name())
              .getValuesReader(leaf.descriptor(), ValuesType.VALUES);
      decoder.initFromPage(leftInPage, ByteBufferInputStream.wrap(values));
      // Writers before parquet-mr 1.8 let a page's first string share a prefix with the last page.
      if (previous instanceof RequiresPreviousReader
          && decoder instanceof RequiresPreviousReader strings) {
        strings.setPreviousReader(previous);
      }
    }
  }
}
