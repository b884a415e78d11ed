/**
 * {@code capped}: output-sensitive type-2 counting on two axes, section 5 of the paper.
 *
 * <p>A range tree on colors ({@code Capped}) has a recursive grid at each node. A grid cuts its
 * points into columns and rows, its <i>slabs</i>, and keeps color lists for the middle part of a
 * query ({@code MiddleLists}); a list with more colors than the <i>cap</i> is marked instead. One
 * walk ({@code GridWalk}) does all three reductions: a 4-sided query leaves 3-sided ones in its
 * slabs, which are lopsided grids; those leave 2-sided ones; and the recursion ends in a {@code
 * Leaf} or a {@code SmallSet}. Nothing is subtracted, so no color outside the range is ever listed.
 *
 * <p>Coordinates are the points' ranks in the segment, and so all distinct. Ranges are half-open.
 */
package dev.gamut.internal.structure.capped;
