package dev.gamut.internal.index;

import dev.gamut.internal.build.points.CanonicalOrder;
import dev.gamut.internal.build.points.Parallel;
import dev.gamut.internal.build.points.Points;
import dev.gamut.internal.build.points.RowBlocks;
import dev.gamut.internal.build.staging.Partition;
import dev.gamut.internal.build.staging.RowPile;
import dev.gamut.internal.storage.AtomicFileWriter;
import dev.gamut.internal.storage.MappedFile;
import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.storage.SectionSet;
import dev.gamut.internal.structure.Settings;
import dev.gamut.layout.SectionEntry;
import dev.gamut.layout.SectionKind;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Writes a file, one segment at a time. */
public final class IndexWriter {
  /** What gives a writer all its segments. */
  public interface Content {
    void writeTo(IndexWriter writer) throws IOException;
  }

  private final AtomicFileWriter file;
  private final Schema schema;
  private final SizeLimit limit;
  private final DoubleConsumer progress;
  private int segment;

  private IndexWriter(
      AtomicFileWriter file, Schema schema, SizeLimit limit, DoubleConsumer progress) {
    this.file = file;
    this.schema = schema;
    this.limit = limit;
    this.progress = progress;
  }

  /** {@code progress} gets the share of the segments that is done, on this thread. */
  public static void write(
      Path path, Rows rows, Settings settings, SizeLimit limit, DoubleConsumer progress)
      throws IOException {
    RowPile pile = rows.pile();
    if (pile.count() > (long) Settings.MAX_SEGMENTS * settings.segmentPoints()) {
      throw new IllegalArgumentException(
          "an index has at most "
              + Settings.MAX_SEGMENTS
              + " segments, too few for "
              + pile.count()
              + " points at "
              + settings.segmentPoints()
              + " each");
    }
    List<byte[]> names =
        rows.names().stream().map(name -> name.getBytes(StandardCharsets.UTF_8)).toList();
    List<Integer> numberOfId =
        IntStream.range(0, names.size())
            .boxed()
            .sorted(Comparator.comparing(names::get, Arrays::compareUnsigned))
            .toList();
    int[] idOfNumber = new int[names.size()];
    for (int id = 0; id < idOfNumber.length; id++) {
      idOfNumber[numberOfId.get(id)] = id;
    }
    int segmentCount = Partition.segmentCount(pile.count(), settings.segmentPoints());
    write(
        path,
        new Schema(settings, pile.isWeighted(), pile.count(), names.size(), segmentCount),
        numberOfId.stream().map(names::get).toList(),
        limit,
        progress,
        writer -> writer.build(pile, settings.segmentPoints(), idOfNumber));
  }

  public static void write(
      Path path,
      Schema schema,
      List<byte[]> sortedNames,
      SizeLimit limit,
      DoubleConsumer progress,
      Content content)
      throws IOException {
    try (AtomicFileWriter file = new AtomicFileWriter(path)) {
      progress.accept(0);
      IndexWriter writer = new IndexWriter(file, schema, limit, progress);
      writer.write(
          SectionEntry.NO_SEGMENT,
          new SectionSet()
              .add(SectionKind.SCHEMA, 0, schema.encode())
              .add(SectionKind.COLOR_NAMES, 0, ColorNames.encode(sortedNames)));
      content.writeTo(writer);
      assert writer.segment == schema.segmentCount();
      if (schema.segmentCount() == 0) {
        progress.accept(1);
      }
      file.commit();
    } catch (CancellationException | ClosedByInterruptException e) {
      if (!Thread.currentThread().isInterrupted()) {
        throw e;
      }
      throw new InterruptedIOException(path + " is as it was: the build was interrupted");
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
  }

  /** About the largest segment whose default structures build in a heap. */
  public static long pointsThatFit(long heapBytes, int axisCount, boolean weighted) {
    // An estimate from the arrays that a build holds at once, with a margin for the collector.
    long pointBytes = 110 + 50L * axisCount + (weighted ? 70 : 0);
    return Math.max(1 << 14, (heapBytes - (32 << 20)) / pointBytes);
  }

  /** Builds as few segments of at most {@code maxPoints} as hold the rows. */
  public void build(RowPile pile, int maxPoints, int[] idOfNumber) {
    if (segment > 0) {
      file.syncInBackground();
    }
    Partition.forEachSegment(pile, maxPoints, idOfNumber, this::writeSegment);
  }

  /** Writes a segment as a new palette and some sections of another file, by their places there. */
  public void copy(SectionBuffer palette, MappedFile source, List<Integer> entryNumbers)
      throws IOException {
    write(segment, new SectionSet().add(SectionKind.PALETTE, 0, palette));
    for (int number : entryNumbers) {
      file.copy(segment, source.entries().get(number), source.content(number));
    }
    progress.accept((double) ++segment / schema.segmentCount());
  }

  private void writeSegment(Supplier<RowBlocks> source) {
    Parallel.onAllCores(
        () -> {
          Points points = CanonicalOrder.sorted(source.get());
          SegmentWriter.write(points, schema, limit, sections -> write(segment, sections));
        });
    progress.accept((double) ++segment / schema.segmentCount());
  }

  private void write(int number, SectionSet sections) {
    Parallel.stopIfAbandoned();
    try {
      file.write(number, sections);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
