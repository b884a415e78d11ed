/**
 * Orthogonal point location in rank space, flat in a section: among disjoint rectangles ({@code
 * PlanarTable}) and among stacked boxes ({@code SpatialTable}).
 *
 * <p>A rectangle or box is a row of its low corner and then its high corner, which is exclusive.
 */
package dev.gamut.internal.structure.location;
