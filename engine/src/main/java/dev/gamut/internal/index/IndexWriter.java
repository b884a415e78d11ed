package dev.gamut.internal.index;

import dev.gamut.internal.points.CanonicalOrder;
import dev.gamut.internal.points.KdOrder;
import dev.gamut.internal.points.Points;
import dev.gamut.internal.storage.AtomicFileWriter;
import dev.gamut.internal.storage.SectionSet;
import dev.gamut.internal.wordram.Bits;
import dev.gamut.layout.SectionEntry;
import dev.gamut.layout.SectionKind;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Turns rows into a file. */
public final class IndexWriter {
  private IndexWriter() {}

  public static void write(Path path, Rows rows, Settings settings, Tuning tuning)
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
      Points points = CanonicalOrder.sorted(rows.toPoints(idOfNumber));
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
      if (segmentCount > 1) {
        KdOrder.arrange(points, settings.segmentPoints());
      }
      for (int segment = 0; segment < segmentCount; segment++) {
        Points part = segmentCount == 1 ? points : cut(points, segment, settings.segmentPoints());
        file.write(segment, SegmentWriter.build(part, schema, tuning));
      }
      file.commit();
    }
  }

  private static Points cut(Points points, int segment, int segmentPoints) {
    int from = segment * segmentPoints;
    int[] order =
        IntStream.range(from, from + Math.min(segmentPoints, points.size() - from)).toArray();
    return CanonicalOrder.sorted(points.gather(order, 0, order.length, points.axisCount()));
  }
}
