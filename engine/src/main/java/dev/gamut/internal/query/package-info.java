/**
 * The scratch that structures answer into: counters, sets of colors, the result and the budget.
 *
 * <p>May use {@code storage}, {@code wordram}, {@code build}.
 */
@NullMarked
package dev.gamut.internal.query;

import org.jspecify.annotations.NullMarked;
