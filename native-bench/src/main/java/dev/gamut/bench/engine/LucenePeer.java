package dev.gamut.bench.engine;

import dev.gamut.bench.data.Dataset;
import dev.gamut.bench.query.Box;
import dev.gamut.bench.query.QueryKind;
import dev.gamut.bench.query.Rows;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LogDocMergePolicy;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.util.IOUtils;

/**
 * Lucene with 32-bit points and doc-values colors in one mapped segment. Queries go straight to the
 * BKD tree, so there is no searcher, query cache or set of matching documents in between.
 */
final class LucenePeer implements Engine {
  private static final String POINT_FIELD = "point";
  private static final String COLOR_FIELD = "color";

  /** Ten million points then leave in one flush, with nothing to merge. */
  private static final int RAM_BUFFER_MEGABYTES = 1024;

  private final Directory directory;
  private final DirectoryReader reader;
  private final PointValues points;
  private final Tally tally;
  private final LuceneVisitor visitor;
  private final Cost cost;

  LucenePeer(Dataset data, KdOrder order, Path folder) throws IOException {
    LuceneAxis[] axes = LuceneAxis.of(data.columns());
    directory = new MMapDirectory(folder);
    long start = System.nanoTime();
    write(order, axes, directory);
    long buildNanos = System.nanoTime() - start;
    long bytes = 0;
    for (String file : directory.listAll()) {
      bytes += directory.fileLength(file);
    }
    cost = new Cost(buildNanos, bytes);

    reader = DirectoryReader.open(directory);
    LeafReader segment = reader.leaves().get(0).reader();
    points = segment.getPointValues(POINT_FIELD);
    tally = new Tally(data.colorCount());
    visitor = new LuceneVisitor(axes, segment.getNumericDocValues(COLOR_FIELD), tally);
  }

  private static void write(KdOrder order, LuceneAxis[] axes, Directory directory)
      throws IOException {
    // This policy merges neighbours only, which keeps the rows in kd order.
    LogDocMergePolicy mergePolicy = new LogDocMergePolicy();
    mergePolicy.setNoCFSRatio(0);
    IndexWriterConfig config =
        new IndexWriterConfig()
            .setOpenMode(IndexWriterConfig.OpenMode.CREATE)
            .setRAMBufferSizeMB(RAM_BUFFER_MEGABYTES)
            .setUseCompoundFile(false)
            .setMergePolicy(mergePolicy);
    int[][] coordinates = order.coordinates();
    int[] colors = order.colors();
    IntPoint point = new IntPoint(POINT_FIELD, new int[coordinates.length]);
    byte[] packedPoint = point.binaryValue().bytes;
    NumericDocValuesField color = new NumericDocValuesField(COLOR_FIELD, 0);
    List<Field> document = List.of(point, color);
    try (IndexWriter writer = new IndexWriter(directory, config)) {
      for (int row = 0; row < colors.length; row++) {
        for (int axis = 0; axis < coordinates.length; axis++) {
          int value = axes[axis].encode(coordinates[axis][row]);
          IntPoint.encodeDimension(value, packedPoint, axis * Integer.BYTES);
        }
        color.setLongValue(colors[row]);
        writer.addDocument(document);
      }
      writer.forceMerge(1);
      writer.commit();
    }
  }

  @Override
  public String name() {
    return EngineSpec.Family.LUCENE.toString();
  }

  @Override
  public Cost cost() {
    return cost;
  }

  @Override
  public boolean isTimeBounded() {
    return true;
  }

  @Override
  public void query(QueryKind kind, Box box, Rows rows) {
    try {
      visitor.count(points, box);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    tally.drainTo(kind, rows);
  }

  @Override
  public void close() {
    try {
      IOUtils.close(reader, directory);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
