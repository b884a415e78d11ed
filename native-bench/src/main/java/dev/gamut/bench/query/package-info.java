/** Queries, the windows they are drawn from, and their answers. */
@NullMarked
package dev.gamut.bench.query;

import org.jspecify.annotations.NullMarked;
