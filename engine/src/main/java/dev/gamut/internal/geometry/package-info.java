/**
 * The ranges that can be asked for, and exact tests of points against them. Here are keys and the
 * box; shapes, polygons and hulls have a package each.
 *
 * <p>May use {@code storage}, {@code wordram}, {@code build}.
 */
@NullMarked
package dev.gamut.internal.geometry;

import org.jspecify.annotations.NullMarked;
