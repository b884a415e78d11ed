/**
 * {@code strips}: the points once in each axis's order, for boxes that are narrow on one axis. Such
 * a box crosses n^(1 − 1/d) leaves of the tree however few points it holds; here it is one short
 * scan. On two axes the grid does this job.
 */
package dev.gamut.internal.structure.strips;
