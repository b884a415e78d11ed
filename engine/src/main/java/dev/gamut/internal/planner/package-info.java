/**
 * Chooses a structure for each segment of a query, runs it and merges the answers.
 *
 * <p>May use {@code wordram}, {@code geometry}, {@code query}, {@code structure}.
 */
@NullMarked
package dev.gamut.internal.planner;

import org.jspecify.annotations.NullMarked;
