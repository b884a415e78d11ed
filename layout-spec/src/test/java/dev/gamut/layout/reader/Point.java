package dev.gamut.layout.reader;

import java.math.BigDecimal;
import java.util.List;

/** A point as it was given to the writer, with exact coordinates. */
record Point(List<BigDecimal> coordinates, String color, long weight) {}
