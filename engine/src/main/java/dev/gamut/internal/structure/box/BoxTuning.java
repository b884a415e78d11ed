package dev.gamut.internal.structure.box;

import dev.gamut.internal.structure.dominance.DominanceFormat;

/**
 * Where the reporting structures stop recursing and scan.
 *
 * @param colorNodePoints the most minima in a scanned node of a color tree
 * @param rangeNodePoints the most points in a scanned node of a range tree
 */
public record BoxTuning(int colorNodePoints, int rangeNodePoints) {
  public static final BoxTuning DEFAULT = new BoxTuning(DominanceFormat.SCAN_POINTS, 4096);
}
