package dev.gamut.internal.structure;

import dev.gamut.internal.geometry.shape.SiteFormat;
import java.util.List;
import java.util.Map;

/**
 * All that decides a file's bytes, apart from the rows. The first of the {@code structures} is the
 * base. Bit a of {@code orientation} is set if dominance queries bound axis a from below; {@code
 * gridBytes} is for each point.
 */
public record Settings(
    List<AxisSpec> axes,
    int weightScale,
    List<StructureFormat> structures,
    long seed,
    int segmentPoints,
    int gridBytes,
    int orientation,
    boolean geo,
    Map<String, String> metadata) {
  public static final int MAX_AXES = 8;
  public static final int MAX_WEIGHT_SCALE = 18;
  public static final int MAX_GRID_BYTES = 256;
  public static final int MAX_METADATA = 1024;
  public static final int MAX_SEGMENTS = 1 << 16;

  /**
   * What keeps a file of two 32-bit axes under 48 bytes a point. With ranks of one byte the rest of
   * the file is smaller, which leaves more for the tables. A geo file of three axes gives up some
   * to {@code shapes}, to stay under 96.
   */
  public static int defaultGridBytes(int colorCount, int axisCount, boolean geo) {
    return (colorCount <= 1 << Byte.SIZE ? 29 : 23) - (geo && axisCount > 2 ? 4 : 0);
  }

  /** For each axis, whether it holds doubles. */
  public boolean[] holdsDoubles() {
    boolean[] holdsDoubles = new boolean[axes.size()];
    for (int axis = 0; axis < holdsDoubles.length; axis++) {
      holdsDoubles[axis] = axes.get(axis).holdsDoubles();
    }
    return holdsDoubles;
  }

  public Settings withSegmentPoints(int points) {
    return new Settings(
        axes, weightScale, structures, seed, points, gridBytes, orientation, geo, metadata);
  }

  public SiteFormat siteFormat() {
    return SiteFormat.of(holdsDoubles(), geo);
  }

  /** The largest segment whose leaves fit a section even if no coordinate can be shortened. */
  public static int maxSegmentPoints(int axisCount) {
    return axisCount <= 3 ? 1 << 26 : 1 << 24;
  }

  /**
   * The largest segment that builds in 4 GB on 2 axes. It does not depend on the heap, so nor do
   * the bytes.
   */
  public static int defaultSegmentPoints(int axisCount) {
    return axisCount <= 3 ? 1 << 24 : 1 << 23;
  }
}
