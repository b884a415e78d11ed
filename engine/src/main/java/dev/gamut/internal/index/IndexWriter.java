package dev.gamut.internal.index;

import dev.gamut.internal.points.CanonicalOrder;
import dev.gamut.internal.points.KdOrder;
import dev.gamut.internal.points.Parallel;
import dev.gamut.internal.points.Points;
import dev.gamut.internal.storage.AtomicFileWriter;
import dev.gamut.internal.storage.SectionSet;
import dev.gamut.internal.wordram.Bits;
import dev.gamut.layout.SectionEntry;
import dev.gamut.layout.SectionKind;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Turns rows into a file. */
public final class IndexWriter {
  private IndexWriter() {}

  public static void write(Path path, Rows rows, Settings settings, Tuning tuning, SizeLimit limit)
      throws IOException {
    try (AtomicFileWriter file = new AtomicFileWriter(path)) {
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
      Points unsorted = rows.toPoints(idOfNumber);

      Points points =
          Parallel.onAllCores(
              () -> {
                limit.checkEstimate(unsorted, names.size(), settings, tuning);
                return inSegmentOrder(unsorted, settings.segmentPoints());
              });
      int segmentCount = Bits.ceilDiv(points.size(), settings.segmentPoints());
      Schema schema =
          new Schema(settings, rows.isWeighted(), points.size(), names.size(), segmentCount);
      file.write(
          SectionEntry.NO_SEGMENT,
          new SectionSet()
              .add(SectionKind.SCHEMA, 0, schema.encode())
              .add(
                  SectionKind.COLOR_NAMES,
                  0,
                  ColorNames.encode(numberOfId.stream().map(names::get).toList())));
      for (int segment = 0; segment < segmentCount; segment++) {
        int number = segment;
        Parallel.onAllCores(
            () -> {
              SegmentWriter.write(
                  cut(points, number, settings.segmentPoints()),
                  schema,
                  tuning,
                  limit,
                  sections -> write(file, number, sections));
              return number;
            });
      }
      file.commit();
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
  }

  private static void write(AtomicFileWriter file, int segment, SectionSet sections) {
    try {
      file.write(segment, sections);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A copy in which each run of {@code segmentPoints} is a cell of a kd-tree. */
  private static Points inSegmentOrder(Points rows, int segmentPoints) {
    Points points = CanonicalOrder.sorted(rows);
    if (points.size() > segmentPoints) {
      KdOrder.arrange(points, segmentPoints);
    }
    return points;
  }

  /** One segment's points, in canonical order. */
  private static Points cut(Points points, int segment, int segmentPoints) {
    if (points.size() <= segmentPoints) {
      return points;
    }
    int from = segment * segmentPoints;
    int[] order =
        IntStream.range(from, from + Math.min(segmentPoints, points.size() - from)).toArray();
    return CanonicalOrder.sorted(points.gather(order, 0, order.length, points.axisCount()));
  }
}
