package dev.gamut.internal.structure.cube;

import dev.gamut.internal.wordram.Bits;

/**
 * How a group's positions are cut into units and layers, alike on every axis. A position's
 * <i>code</i> is its unit, and below that its place in the unit; so its top bits are its layer.
 */
final class Ruler {
  /** A layer's number is one <i>digit</i>, and so is a unit's in its layer. */
  static final int DIGIT_BITS = 6;

  static final int DIGIT_VALUES = 1 << DIGIT_BITS;
  static final int DIGIT_BYTES = DIGIT_BITS * Long.BYTES;
  static final int LAYER_UNITS = DIGIT_VALUES;
  static final int MAX_LAYERS = DIGIT_VALUES;

  final int pointCount;
  final int unitPoints;
  final int layerPoints;
  final int layerCount;

  /** The bits of a position's place in its unit. */
  final int placeBits;

  Ruler(int pointCount, int unitPoints) {
    this.pointCount = pointCount;
    this.unitPoints = unitPoints;
    this.layerPoints = LAYER_UNITS * unitPoints;
    this.layerCount = Bits.ceilDiv(pointCount, layerPoints);

    this.placeBits = Bits.width(unitPoints - 1);
  }

  static Ruler forCells(int pointCount, double cellPoints) {
    long layers = Math.round(StrictMath.cbrt(pointCount / cellPoints));
    return new Ruler(
        pointCount,
        Bits.ceilDiv(pointCount, LAYER_UNITS * (int) Math.max(1, Math.min(MAX_LAYERS, layers))));
  }

  /** The units of all the layers, of which the last few may be empty. */
  int unitCount() {
    return layerCount * LAYER_UNITS;
  }

  int cellCount() {
    return layerCount * layerCount * layerCount;
  }

  /** The points before a unit. */
  int position(int unit) {
    return Math.min(pointCount, unit * unitPoints);
  }

  int nearestUnit(int position) {
    return position == pointCount ? unitCount() : (position + unitPoints / 2) / unitPoints;
  }

  int code(int position) {
    int unit = position / unitPoints;
    return (unit << placeBits) | (position - unit * unitPoints);
  }

  int layerOfCode(int code) {
    return code >>> (placeBits + DIGIT_BITS);
  }

  /** The place of a code's unit in its layer. */
  int unitOfCode(int code) {
    return (code >>> placeBits) & (LAYER_UNITS - 1);
  }
}
