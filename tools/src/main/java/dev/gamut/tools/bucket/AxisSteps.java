package dev.gamut.tools.bucket;

import java.math.BigDecimal;

/** Edges that cut an axis into buckets. Values are numbers, or nanoseconds since the epoch. */
interface AxisSteps {
  /** The last edge at or before a value. */
  BigDecimal floor(BigDecimal value);

  /** The edge after this one. */
  BigDecimal next(BigDecimal edge);

  /** A width that buckets do not exceed on average. */
  BigDecimal width();

  /** An edge as it is printed. */
  String label(BigDecimal edge);
}
