package dev.gamut.internal.structure.box;

import dev.gamut.internal.structure.colortree.Method;
import dev.gamut.internal.structure.dominance.Dominance;
import dev.gamut.internal.wordram.BitSlices;
import dev.gamut.internal.wordram.Bits;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Estimates the bytes of {@code box} by following the writer's recursion on sizes alone. */
final class BoxSize {
  /** A part of the points has a larger share of minima than the whole; fitted to real data. */
  private static final double MINIMA_EXPONENT = 0.7;

  private final double pointCount;
  private final double rowBytes;
  private final int colorCount;
  private final double mostMinima;
  private final BoxTuning tuning;
  private final Map<List<Double>, Double> known = new HashMap<>();

  private BoxSize(
      double pointCount, int axisCount, int colorCount, double mostMinima, BoxTuning tuning) {
    this.rowBytes = axisCount * Bits.width((long) pointCount) / 8.0 + Bits.byteWidth(colorCount);
    this.pointCount = pointCount;
    this.colorCount = colorCount;
    this.mostMinima = mostMinima;
    this.tuning = tuning;
  }

  /** For a segment that has up to {@code mostMinima} minima in any orientation. */
  static double bytes(
      double pointCount, int axisCount, int colorCount, double mostMinima, BoxTuning tuning) {
    return new BoxSize(pointCount, axisCount, colorCount, mostMinima, tuning)
            .node(pointCount, axisCount - 1)
        + pointCount * axisCount * Long.BYTES;
  }

  private double node(double points, int axis) {
    if (points <= tuning.rangeNodePoints()) {
      return (points + BitSlices.BLOCK) * rowBytes;
    }
    List<Double> key = List.of(points, (double) axis);
    Double bytes = known.get(key);
    if (bytes == null) {
      int fanOut = RangeTreeWriter.fanOut(axis);
      bytes =
          fanOut
              * (RangeTreeWriter.CHILD_BYTES
                  + node(points / fanOut, axis)
                  + next(points / fanOut, axis));
      known.put(key, bytes);
    }
    return bytes;
  }

  private double next(double points, int axis) {
    if (axis > 0) {
      return points <= tuning.rangeNodePoints() ? 0 : node(points, axis - 1);
    }
    double minima = Math.min(points, mostMinima * Math.pow(points / pointCount, MINIMA_EXPONENT));
    return Dominance.bytes(Method.SAMPLED, minima, colorCount, tuning.rangeNodePoints());
  }
}
