package dev.gamut.bench.engine;

import dev.gamut.bench.data.GeoGrid;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.geo.GeoEncodingUtils;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LogDocMergePolicy;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/** 32-bit points and doc-values colors in one mapped segment, with the rows in kd order. */
final class LuceneIndex implements AutoCloseable {
  static final String POINT_FIELD = "point";
  private static final String COLOR_FIELD = "color";
  private static final String TIME_FIELD = "time";

  /** Ten million points then leave in one flush, with nothing to merge. */
  private static final int RAM_BUFFER_MEGABYTES = 1024;

  private final Directory directory;
  private final DirectoryReader reader;
  private final Engine.Cost cost;

  /** The point has an axis for each encoder. One more axis, a time, goes into doc values. */
  LuceneIndex(PeerOrder order, List<IntUnaryOperator> encoders, Path folder) throws IOException {
    directory = new MMapDirectory(folder);
    long start = System.nanoTime();
    write(order, encoders, directory);
    long buildNanos = System.nanoTime() - start;
    long bytes = 0;
    for (String file : directory.listAll()) {
      bytes += directory.fileLength(file);
    }
    cost = new Engine.Cost(buildNanos, bytes);
    reader = DirectoryReader.open(directory);
  }

  /** Stores the same bytes as a LatLonPoint field. */
  static LuceneIndex ofPlaces(PeerOrder order, Path folder) throws IOException {
    List<IntUnaryOperator> encoders =
        List.of(
            lat -> GeoEncodingUtils.encodeLatitude(GeoGrid.degrees(lat)),
            lon -> GeoEncodingUtils.encodeLongitude(GeoGrid.degrees(lon)));
    return new LuceneIndex(order, encoders, folder);
  }

  private static void write(PeerOrder order, List<IntUnaryOperator> encoders, Directory directory)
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
    IntPoint point = new IntPoint(POINT_FIELD, new int[encoders.size()]);
    byte[] packedPoint = point.binaryValue().bytes;
    NumericDocValuesField color = new NumericDocValuesField(COLOR_FIELD, 0);
    NumericDocValuesField time = new NumericDocValuesField(TIME_FIELD, 0);
    boolean hasTime = coordinates.length > encoders.size();
    List<Field> document = hasTime ? List.of(point, color, time) : List.of(point, color);
    try (IndexWriter writer = new IndexWriter(directory, config)) {
      for (int row = 0; row < colors.length; row++) {
        for (int axis = 0; axis < encoders.size(); axis++) {
          int value = encoders.get(axis).applyAsInt(coordinates[axis][row]);
          IntPoint.encodeDimension(value, packedPoint, axis * Integer.BYTES);
        }
        color.setLongValue(colors[row]);
        if (hasTime) {
          time.setLongValue(coordinates[encoders.size()][row]);
        }
        writer.addDocument(document);
      }
      writer.forceMerge(1);
      writer.commit();
    }
  }

  Engine.Cost cost() {
    return cost;
  }

  LeafReader segment() {
    return reader.leaves().get(0).reader();
  }

  PointValues points() throws IOException {
    return segment().getPointValues(POINT_FIELD);
  }

  NumericDocValues colors() throws IOException {
    return segment().getNumericDocValues(COLOR_FIELD);
  }

  /** Null unless the points are places with a time. */
  @Nullable NumericDocValues times() throws IOException {
    return segment().getNumericDocValues(TIME_FIELD);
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
