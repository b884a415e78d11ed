/**
 * The {@code grid}: the recursive grid of section 5 of the paper, with subtraction.
 *
 * <p>Colors are split into groups of like frequency, and each group has a grid over the ranks of
 * its points' first two keys. Level 1 cuts each axis into <i>slabs</i> and stores a prefix
 * histogram at every crossing of their lines. Level 2 is each slab's own grid: it cuts the slab
 * into <i>strips</i>, and reuses the slab lines of the other axis, so a column's rows and a row's
 * columns are the same <i>cells</i>. Strips and cells are scanned.
 */
package dev.gamut.internal.structure.grid;
