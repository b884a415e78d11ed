package dev.gamut.layout.reader;

/** One segment's sections, and its {@code palette}. */
record Segment(Container container, Schema schema, int number) {
  Bytes section(Kind kind, int part) {
    return container.section(kind, number, part);
  }

  int axisCount() {
    return schema.axes().size();
  }

  int pointCount() {
    return section(Kind.PALETTE, 0).i32(0);
  }

  int colorCount() {
    return section(Kind.PALETTE, 0).i32(4);
  }

  int colorId(int rank) {
    return section(Kind.PALETTE, 0).i32(16 + 4 * rank);
  }

  long weight(long storedWeight) {
    return schema.weighted() ? section(Kind.PALETTE, 0).i64(8) + storedWeight : 1;
  }
}
