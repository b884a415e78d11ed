/** Colored points in memory, in the one form that every engine is built from. */
@NullMarked
package dev.gamut.bench.data;

import org.jspecify.annotations.NullMarked;
