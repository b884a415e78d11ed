package dev.gamut.internal.index.admin;

import dev.gamut.Structure;
import dev.gamut.internal.build.staging.RowPile;
import dev.gamut.internal.geometry.Keys;
import dev.gamut.internal.geometry.shape.Region;
import dev.gamut.internal.index.IndexReader;
import dev.gamut.internal.index.IndexWriter;
import dev.gamut.internal.index.Rows;
import dev.gamut.internal.index.Schema;
import dev.gamut.internal.index.SizeLimit;
import dev.gamut.internal.planner.Planner;
import dev.gamut.internal.planner.Question;
import dev.gamut.internal.query.Result;
import dev.gamut.internal.storage.MappedFile;
import dev.gamut.internal.storage.UpdateLock;
import dev.gamut.internal.structure.Settings;
import dev.gamut.internal.structure.StructureFormat;
import dev.gamut.internal.structure.Workspace;
import dev.gamut.internal.structure.all.Structures;
import dev.gamut.layout.Header;
import dev.gamut.layout.LayoutException;
import dev.gamut.layout.SectionEntry;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.LongStream;

/**
 * The operations on a file that lie outside the public API. One that is not a sound index is a
 * {@link FileSystemException} whose reason names the place in it.
 */
public final class IndexAdmin {
  private interface Action<T> {
    T apply(IndexReader reader) throws IOException;
  }

  private IndexAdmin() {}

  /** Describes a file from its header and directory. */
  public static IndexReport inspect(Path path) throws IOException {
    return read(path, false, IndexAdmin::report);
  }

  /** Checks every checksum, and that the points read back give the histogram that is stored. */
  public static IndexReport verify(Path path) throws IOException {
    return read(
        path,
        true,
        reader -> {
          checkHistogram(reader);
          return report(reader);
        });
  }

  /** Up to {@code maxPoints} of a file's points, in time that does not grow with the file. */
  public static PointSample sample(Path path, int maxPoints) throws IOException {
    return read(path, false, reader -> new PointSample(reader, maxPoints));
  }

  /**
   * The least and the greatest value on an axis, as longs or as doubles; none if there are no
   * points.
   */
  public static List<Number> extent(Path path, int axis) throws IOException {
    return read(
        path,
        false,
        reader -> {
          LongSummaryStatistics keys =
              reader.segments().stream()
                  .flatMapToLong(
                      segment ->
                          LongStream.of(
                              segment.points().least(axis), segment.points().greatest(axis)))
                  .summaryStatistics();
          boolean doubles = reader.schema().settings().holdsDoubles()[axis];
          return LongStream.of(keys.getMin(), keys.getMax())
              .limit(keys.getCount())
              .mapToObj(key -> doubles ? (Number) Keys.toDouble(key, true) : (Number) key)
              .toList();
        });
  }

  /**
   * Regenerates a file from its own points and settings, in this release's layouts and in a heap of
   * this size. If the file's segments do not fit it, tells the size taken.
   */
  public static void rebuild(Path path, long heapBytes, IntConsumer onSmallerSegments)
      throws IOException {
    UpdateLock.hold(path, () -> regenerate(path, heapBytes, onSmallerSegments));
  }

  private static void regenerate(Path path, long heapBytes, IntConsumer onSmallerSegments)
      throws IOException {
    read(
        path,
        true,
        reader -> {
          Schema schema = reader.schema();
          Settings settings = schema.settings();
          long fitting =
              IndexWriter.pointsThatFit(heapBytes, schema.axisCount(), schema.weighted());
          if (fitting < Math.min(schema.pointCount(), settings.segmentPoints())) {
            settings = settings.withSegmentPoints((int) Long.highestOneBit(fitting));
            onSmallerSegments.accept(settings.segmentPoints());
          }
          Path folder = Objects.requireNonNull(path.toAbsolutePath().getParent());
          try (Rows rows =
              new Rows(new RowPile(settings.axes().size(), settings.segmentPoints(), folder))) {
            readRows(reader, rows);
            // Not every system lets a mapped file be replaced.
            reader.close();
            IndexWriter.write(path, rows, settings, new SizeLimit(Long.MAX_VALUE), share -> {});
          } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
          }
          return path;
        });
  }

  /**
   * The default segment size, or the largest power of two below it whose default structures build
   * in this heap.
   */
  public static int segmentPointsFor(long heapBytes, int axisCount, boolean weighted) {
    long fitting = Long.highestOneBit(IndexWriter.pointsThatFit(heapBytes, axisCount, weighted));
    return (int) Math.min(Settings.defaultSegmentPoints(axisCount), fitting);
  }

  private static <T> T read(Path path, boolean checkSections, Action<T> action) throws IOException {
    try (IndexReader reader =
        IndexReader.open(MappedFile.open(path), checkSections, Structures.CATALOG)) {
      return action.apply(reader);
    } catch (LayoutException | IndexOutOfBoundsException e) {
      LayoutException cause = IndexReader.asDamage(e);
      IOException refusal = new FileSystemException(path.toString(), null, cause.getMessage());
      refusal.initCause(cause);
      throw refusal;
    }
  }

  private static void readRows(IndexReader reader, Rows rows) {
    String[] names = new String[reader.schema().colorCount()];
    Arrays.setAll(names, reader.names()::name);
    if (reader.schema().weighted()) {
      rows.pile().keepWeights(); // even if there is no row
      reader.forEachRow((keys, colorId, weight) -> rows.add(keys, names[colorId], weight));
    } else {
      reader.forEachRow((keys, colorId, weight) -> rows.add(keys, names[colorId]));
    }
  }

  private static void checkHistogram(IndexReader reader) {
    Schema schema = reader.schema();
    long[] counts = new long[schema.colorCount()];
    long[] weights = new long[schema.colorCount()];
    reader.forEachRow(
        (keys, colorId, weight) -> {
          counts[colorId]++;
          weights[colorId] += weight;
        });
    Planner planner = reader.newPlanner(new Region(schema.settings().holdsDoubles(), false));
    for (StructureFormat format : reader.searchers().keySet()) {
      boolean canCount = planner.obstacle(format.label(), Question.HISTOGRAM) == null;
      planner.run(
          canCount ? Question.HISTOGRAM : Question.COLORS, Workspace.ALL_ROWS, format.label());
      Result result = planner.result();
      boolean agrees = result.size() == counts.length;
      for (int row = 0; row < result.size() && canCount; row++) {
        int id = Result.colorId(result.rows()[row]);
        agrees &=
            Result.count(result.rows()[row]) == counts[id] && result.weight(row) == weights[id];
      }
      if (!agrees) {
        throw LayoutException.corrupt(
            "the " + format.label(), "the histogram of the points", "another");
      }
    }
  }

  private static IndexReport report(IndexReader reader) {
    Header header = reader.file().header();
    Map<String, Long> bytes = new LinkedHashMap<>();
    bytes.put("header", (long) Header.BYTES);
    long padding = 0;
    for (SectionEntry entry : reader.file().entries()) {
      bytes.merge(entry.kindLabel(), entry.byteLength(), Long::sum);
      padding += entry.paddedLength() - entry.byteLength();
    }
    bytes.put("padding", padding);
    bytes.put("directory", header.directoryBytes());
    Set<Structure> outdated = EnumSet.noneOf(Structure.class);
    reader.outdated().forEach(label -> outdated.add(Structure.named(label)));
    Schema schema = reader.schema();
    return new IndexReport(
        header.formatVersion(),
        header.fileBytes(),
        schema.pointCount(),
        schema.segmentCount(),
        schema.settings().seed(),
        schema.settings().gridBytes(),
        outdated,
        bytes.entrySet().stream()
            .map(part -> new IndexReport.Part(part.getKey(), part.getValue()))
            .toList());
  }
}
