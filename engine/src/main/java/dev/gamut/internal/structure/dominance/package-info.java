/**
 * {@code dominance-ordered} and {@code dominance-sampled}: colored reporting for orthants in three
 * dimensions, section 4 of the paper.
 *
 * <p>Points are rows of x, y and z in {@code [0, universe)}, with a color rank as their value. Axes
 * are flipped beforehand so that a query takes the points at or below its corner on all three.
 */
package dev.gamut.internal.structure.dominance;
