/**
 * A whole index: its schema, color names and segments, written from rows and read from a file.
 *
 * <p>May use {@code storage}, {@code build}, {@code geometry}, {@code query}, {@code structure},
 * {@code planner}.
 */
@NullMarked
package dev.gamut.internal.index;

import org.jspecify.annotations.NullMarked;
