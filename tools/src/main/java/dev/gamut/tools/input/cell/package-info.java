/**
 * Reads one cell of an axis or weight column, in the light of the flags and of the cells above it.
 */
@NullMarked
package dev.gamut.tools.input.cell;

import org.jspecify.annotations.NullMarked;
