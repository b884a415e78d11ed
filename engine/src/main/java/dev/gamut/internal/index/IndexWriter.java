package dev.gamut.internal.index;

import dev.gamut.internal.build.points.CanonicalOrder;
import dev.gamut.internal.build.points.Parallel;
import dev.gamut.internal.build.points.Points;
import dev.gamut.internal.build.points.RowBlocks;
import dev.gamut.internal.build.staging.Partition;
import dev.gamut.internal.build.staging.RowPile;
import dev.gamut.internal.storage.AtomicFileWriter;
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

/** Turns rows into a file, one segment at a time. */
public final class IndexWriter {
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
    try (AtomicFileWriter file = new AtomicFileWriter(path)) {
      progress.accept(0);
      int segmentCount = Partition.segmentCount(pile.count(), settings.segmentPoints());
      Schema schema =
          new Schema(settings, pile.isWeighted(), pile.count(), rows.names().size(), segmentCount);
      IndexWriter writer = new IndexWriter(file, schema, limit, progress);
      Partition.forEachSegment(
          pile, settings.segmentPoints(), writer.writeShared(rows.names()), writer::writeSegment);
      if (segmentCount == 0) {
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

  /** Writes the schema and the names, and returns each color's id by its number. */
  private int[] writeShared(List<String> namesByNumber) {
    List<byte[]> names =
        namesByNumber.stream().map(name -> name.getBytes(StandardCharsets.UTF_8)).toList();
    List<Integer> numberOfId =
        IntStream.range(0, names.size())
            .boxed()
            .sorted(Comparator.comparing(names::get, Arrays::compareUnsigned))
            .toList();
    int[] idOfNumber = new int[names.size()];
    for (int id = 0; id < idOfNumber.length; id++) {
      idOfNumber[numberOfId.get(id)] = id;
    }
    write(
        SectionEntry.NO_SEGMENT,
        new SectionSet()
            .add(SectionKind.SCHEMA, 0, schema.encode())
            .add(
                SectionKind.COLOR_NAMES,
                0,
                ColorNames.encode(numberOfId.stream().map(names::get).toList())));
    return idOfNumber;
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
