/**
 * {@code halfspace-ordered} and {@code halfspace-sampled}: colored reporting for halfspaces in
 * three dimensions, sections 2 and 3 of the paper. Each octant of directions has a color tree of
 * its own.
 */
package dev.gamut.internal.structure.halfspace;
