/** Counts the changes to a convex hull under the insertion orders of the paper's section 2.1. */
@NullMarked
package dev.gamut.bench.hull;

import org.jspecify.annotations.NullMarked;
