package dev.gamut.internal.structure.grid;

import dev.gamut.internal.structure.groups.GroupColors;
import dev.gamut.internal.wordram.BitSlices;
import dev.gamut.internal.wordram.Bits;
import dev.gamut.internal.wordram.RowShape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Chooses a group's lines: the cheapest queries for the space. */
final class LinePlanner {
  /** A choice of lines, with the space that its rows take and the cost of a typical query. */
  record Plan(Lines x, Lines y, double bytes, double nanos) {}

  private static final int MAX_SLABS = 256;
  private static final int MAX_STRIPS_PER_SLAB = 128;
  private static final double MAX_TABLE_BYTES = 1.5e9;

  /** A byte more for each point must save this much, however much space is on offer. */
  private static final double LEAST_NANOS_PER_BYTE_A_POINT = 10;

  private final int pointCount;
  private final int colorCount;
  private final int axisCount;
  private final long topCount;
  private final long topWeight;
  private final boolean weighted;

  /** The bits by which strip rows turned out wider than evenly spread colors would make them. */
  private int extraCountBits;

  private int extraWeightBits;

  /** {@code topCount} and {@code topWeight} are the largest totals of any one color. */
  LinePlanner(
      int pointCount,
      int colorCount,
      int axisCount,
      long topCount,
      long topWeight,
      boolean weighted) {
    this.pointCount = pointCount;
    this.colorCount = colorCount;
    this.axisCount = axisCount;
    this.topCount = topCount;
    this.topWeight = topWeight;
    this.weighted = weighted;
  }

  /** Shares bytes among groups so that one byte more would save as much time in each. */
  static double[] share(List<LinePlanner> groups, int pointCount, double bytes) {
    List<List<Plan>> plans = groups.stream().map(LinePlanner::plans).toList();
    for (double price = LEAST_NANOS_PER_BYTE_A_POINT / pointCount; ; price *= 1.05) {
      double nanosPerByte = price;
      double[] shares =
          plans.stream()
              .mapToDouble(choices -> cheapest(choices, nanosPerByte, Double.MAX_VALUE).bytes())
              .toArray();
      if (Arrays.stream(shares).sum() <= bytes || price > pointCount) {
        return shares;
      }
    }
  }

  /** The fastest plan within a budget, or the smallest if none is. */
  Plan best(double bytes) {
    return cheapest(plans(), 0, bytes);
  }

  /** About this many slabs, with strips of any size. */
  Plan fixedPlan(int slabs, int stripsPerSlab) {
    return plan(Bits.ceilDiv(pointCount, slabs * stripsPerSlab), stripsPerSlab);
  }

  private Plan plan(int stripPoints, int stripsPerSlab) {
    Lines x = Lines.of(pointCount, stripPoints, stripsPerSlab);
    Lines y = axisCount == 1 ? Lines.none(pointCount) : x;
    int slabs = x.slabCount();
    double slabRows = y.rowCount(slabs + 1);
    double stripRows = 2.0 * y.rowCount(x.innerLineCount());
    double bytes =
        2.0 * (y.slabCount() - 1) * pointCount / Chunks.POINTS
            + slabRows * rowBytes(GroupColors.countBits(topCount))
            + stripRows * rowBytes(Math.max(Byte.SIZE, stripBits(topCount, slabs, extraCountBits)));
    if (weighted) {
      bytes +=
          slabRows * rowBytes(Bits.width(topWeight))
              + stripRows * rowBytes(stripBits(topWeight, slabs, extraWeightBits));
    }
    // A medium window's answer is shorter, so a microsecond matters more to it.
    return new Plan(x, y, bytes, (nanos(x, y, 0.5) + 4 * nanos(x, y, 0.1)) / 5);
  }

  private double nanos(Lines x, Lines y, double share) {
    return GridCost.nanos(x, y, axisCount, colorCount, share, axisCount == 1 ? 1 : share);
  }

  /** Takes the widths that a plan's strip rows really need; true if they exceed the estimate. */
  boolean correct(Plan plan, int countBits, int weightBits) {
    int slabs = plan.x().slabCount();
    int countExcess = Math.max(0, countBits - stripBits(topCount, slabs, extraCountBits));
    int weightExcess =
        weighted ? Math.max(0, weightBits - stripBits(topWeight, slabs, extraWeightBits)) : 0;
    extraCountBits += countExcess;
    extraWeightBits += weightExcess;
    return countExcess + weightExcess > 0;
  }

  private static int stripBits(long total, int slabs, int extraBits) {
    long inHalfSlab = Long.divideUnsigned(total, 2L * slabs);
    return Math.min(
        Long.SIZE,
        Bits.width(inHalfSlab + 4 * (long) Math.sqrt((double) inHalfSlab) + 2) + extraBits);
  }

  private double rowBytes(int laneBits) {
    return (double) new RowShape(colorCount, Math.max(1, laneBits)).words() * Long.BYTES;
  }

  /** From the smallest on. Strips are whole chunks, so a strip's line cuts none. */
  private List<Plan> plans() {
    List<Plan> plans = new ArrayList<>();
    int unit = axisCount == 1 ? BitSlices.BLOCK : Chunks.POINTS;
    int maxSlabs = axisCount == 1 ? Integer.MAX_VALUE : MAX_SLABS;
    int maxStrips = axisCount == 1 ? 1 : MAX_STRIPS_PER_SLAB;
    int pointUnits = Bits.ceilDiv(pointCount, unit);
    for (int units = pointUnits; units > 0; units -= 1 + units / 32) {
      for (int strips = 1;
          strips <= maxStrips && strips * units <= pointUnits;
          strips += 1 + strips / 16) {
        if (Bits.ceilDiv(pointUnits, strips * units) <= maxSlabs) {
          plans.add(plan(units * unit, strips));
        }
      }
    }
    return plans;
  }

  private static Plan cheapest(List<Plan> plans, double nanosPerByte, double maxBytes) {
    Plan best = plans.get(0);
    for (Plan plan : plans) {
      if (plan.bytes() <= Math.min(maxBytes, MAX_TABLE_BYTES)
          && plan.nanos() + nanosPerByte * plan.bytes()
              < best.nanos() + nanosPerByte * best.bytes()) {
        best = plan;
      }
    }
    return best;
  }
}
