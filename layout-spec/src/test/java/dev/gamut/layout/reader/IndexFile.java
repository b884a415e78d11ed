package dev.gamut.layout.reader;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A reader written from FORMAT.md alone, on the JDK alone. It shares no code with the engine. */
record IndexFile(String name, Container container, Schema schema) {
  static IndexFile read(String name, byte[] content) {
    Container container = new Container(name, content);
    return new IndexFile(name, container, Schema.read(container.section(Kind.SCHEMA, -1, 0)));
  }

  List<String> colorNames() {
    Bytes section = container.section(Kind.COLOR_NAMES, -1, 0);
    section.expect("first offset", section.i32(0), 4L * (schema.colorCount() + 1));
    section.expect("last offset", section.i32(4 * schema.colorCount()), section.length());
    return IntStream.range(0, schema.colorCount())
        .mapToObj(
            c -> section.utf8(section.i32(4 * c), section.i32(4 * c + 4) - section.i32(4 * c)))
        .toList();
  }

  List<Segment> segments() {
    return IntStream.range(0, schema.segmentCount())
        .mapToObj(number -> new Segment(container, schema, number))
        .toList();
  }

  List<Point> points() {
    List<String> names = colorNames();
    List<Point> points = new ArrayList<>();
    for (Segment segment : segments()) {
      for (StoredPoint point : Tree.read(segment).points()) {
        List<BigDecimal> coordinates =
            IntStream.range(0, segment.axisCount())
                .mapToObj(a -> schema.axes().get(a).coordinate(point.keys().get(a)))
                .toList();
        PointColor color = point.color();
        points.add(
            new Point(
                coordinates,
                names.get(segment.colorId(color.rank())),
                segment.weight(color.storedWeight())));
      }
    }
    return points;
  }
}
