/**
 * Exact colored range searching: which categories lie in a range, and how many of each.
 *
 * <p>An {@link dev.gamut.IndexBuilder} writes one immutable file, a {@link dev.gamut.ColorIndex}
 * maps it, and each thread queries it through a {@link dev.gamut.QueryCursor} of its own.
 */
package dev.gamut;
