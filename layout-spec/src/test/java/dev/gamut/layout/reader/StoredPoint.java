package dev.gamut.layout.reader;

import java.util.List;

/** A point as its segment holds it. */
record StoredPoint(List<Long> keys, PointColor color) {}
