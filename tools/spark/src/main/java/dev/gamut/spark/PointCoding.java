package dev.gamut.spark;

import dev.gamut.IndexBuilder;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.sql.catalyst.InternalRow;

/** Turns rows into points of the settled types, and hands those to a builder. */
record PointCoding(RowParser parser, List<AxisCoding> axes, int weightScale)
    implements Serializable {
  boolean weighted() {
    return parser.weight() != null;
  }

  /** Gives a point for each of the row's colors, and none for a row that is skipped. */
  void forEachPoint(InternalRow cells, Consumer<CodedPoint> consumer) {
    ParsedRow row = parser.parseOrSkip(cells);
    if (row == null || row.colors().isEmpty()) {
      return;
    }
    long[] keys = new long[axes.size()];
    Arrays.setAll(keys, axis -> axes.get(axis).key(row.valueOrZero(axis)));
    long weight = weighted() ? row.valueOrZero(keys.length).units(weightScale) : 0;
    for (String color : row.colors()) {
      consumer.accept(new CodedPoint(keys, weight, color.getBytes(StandardCharsets.UTF_8)));
    }
  }

  IndexBuilder newBuilder(IndexOptions options) {
    IndexBuilder builder = options.newBuilder(axes.stream().map(AxisCoding::axis).toList());
    return weighted() ? builder.weightScale(weightScale) : builder;
  }

  /** Adds the points that {@link CodedPoint#writeTo} put in a block, and counts them. */
  long addBlock(byte[] block, IndexBuilder builder) {
    long count = 0;
    for (ByteBuffer in = ByteBuffer.wrap(block); in.hasRemaining(); count++) {
      CodedPoint point = CodedPoint.read(in, axes.size());
      for (int axis = 0; axis < axes.size(); axis++) {
        axes.get(axis).set(builder, axis, point.key(axis));
      }
      if (weighted()) {
        builder.add(point.color(), point.weight());
      } else {
        builder.add(point.color());
      }
    }
    return count;
  }
}
