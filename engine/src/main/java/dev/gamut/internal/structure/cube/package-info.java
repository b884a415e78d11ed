/**
 * The {@code cube}: histograms of boxes on the first three axes, or on any one axis, in time that
 * hardly grows with the hits.
 *
 * <p>Each group of colors is a cube of its points' <i>positions</i> in each axis's order. A {@code
 * Ruler} cuts an axis into <i>units</i>, and 64 units make a <i>layer</i>; layers cross in
 * <i>cells</i>. A {@code Lattice} joins layers into <i>slabs</i> and cuts those into <i>sheets</i>,
 * and has prefix rows at their lines. There is one for each set of axes that a query can bound.
 *
 * <p>The points are kept in each axis's {@code Order}, where a part of a box that is thin on that
 * axis, a <i>sliver</i>, is one run; and in {@code Columns} of cells along each axis. {@code
 * BoxCounter} puts a box together from rows, slivers and columns, adding some and taking others
 * away.
 */
package dev.gamut.internal.structure.cube;
