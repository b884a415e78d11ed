package dev.gamut.internal.geometry.hull;

import dev.gamut.internal.build.points.Parallel;
import dev.gamut.internal.build.points.Points;
import dev.gamut.internal.geometry.Keys;
import dev.gamut.internal.geometry.exact.Rounding;
import dev.gamut.internal.geometry.shape.SiteFormat;
import dev.gamut.internal.storage.SectionBuffer;

/** Sites on the heap, numbered from 0, each with a color. Immutable. */
public final class Sites {
  /** The vertices at infinity: that along axis a is {@code ~a}. */
  static final int FAR_X = -1;

  static final int FAR_Y = -2;
  static final int FAR_Z = -3;

  /** The low bits of a long that are kept apart, so that both parts subtract exactly. */
  private static final long LOW_BITS = 0x7FF;

  /** Differences of larger coordinates do not underflow in a product of four. */
  private static final double SMALL = 0x1p-200;

  final SiteFormat format;
  private final Points keys;

  /** For each site and key, a high and a low part. */
  private final double[] parts;

  private final int stride;

  /** What underflow can cost a determinant; 0 for all but extreme data. */
  final double underflow;

  /** Whether all are integers whose differences are doubles too. */
  final boolean allWhole;

  private Sites(SiteFormat format, Points keys) {
    this.format = format;
    this.keys = keys;
    this.stride = 2 * keys.axisCount();
    this.parts = new double[Math.multiplyExact(stride, keys.size())];
    double least = 1;
    double most = 1;
    boolean whole = true;
    for (int axis = 0; axis < keys.axisCount(); axis++) {
      boolean isDouble = format.holdsDouble(axis);
      for (int site = 0; site < keys.size(); site++) {
        long key = keys.keys(axis)[site];
        double value = Keys.toDouble(isDouble ? key : key & ~LOW_BITS, isDouble);
        parts[site * stride + 2 * axis] = value;
        parts[site * stride + 2 * axis + 1] = isDouble ? 0 : (double) (key & LOW_BITS);
        least = value == 0 ? least : Math.min(least, Math.abs(value));
        most = Math.max(most, Math.abs(value));
        whole &= value == Math.rint(value) && Math.abs(value) < 0x1p51;
      }
    }
    this.underflow = least >= SMALL ? 0 : Rounding.ABSOLUTE * most * most * most;
    this.allWhole = whole;
  }

  /** The sites of some points, in the same order. */
  public static Sites of(Points points, SiteFormat format) {
    long[][] columns = new long[format.keyCount()][points.size()];
    Parallel.ranges(
        points.size(),
        (from, to) -> {
          long[] point = new long[columns.length];
          long[] site = new long[columns.length];
          for (int i = from; i < to; i++) {
            for (int axis = 0; axis < point.length; axis++) {
              point[axis] = points.keys(axis)[i];
            }
            format.toSite(point, site);
            for (int axis = 0; axis < site.length; axis++) {
              columns[axis][i] = site[axis];
            }
          }
        });
    return new Sites(format, new Points(columns, points.colors(), new long[0]));
  }

  /** Some of the sites, numbered anew. */
  public Sites select(int[] sites) {
    return new Sites(format, keys.gather(sites, 0, sites.length, keys.axisCount()));
  }

  public int size() {
    return keys.size();
  }

  public int color(int site) {
    return keys.colors()[site];
  }

  long key(int site, int axis) {
    return keys.keys(axis)[site];
  }

  double value(int site, int axis) {
    return parts[site * stride + 2 * axis] + parts[site * stride + 2 * axis + 1];
  }

  /** One site's coordinate less another's, rounded once. */
  double difference(int site, int base, int axis) {
    int a = site * stride + 2 * axis;
    int b = base * stride + 2 * axis;
    return (parts[a] - parts[b]) + (parts[a + 1] - parts[b + 1]);
  }

  /** Each site's keys and then its color, as {@link Lowest} reads them. */
  public SectionBuffer encode() {
    SectionBuffer out = new SectionBuffer();
    for (int site = 0; site < size(); site++) {
      for (int axis = 0; axis < keys.axisCount(); axis++) {
        out.appendLong(key(site, axis));
      }
      out.appendInt(color(site));
    }
    return out;
  }
}
