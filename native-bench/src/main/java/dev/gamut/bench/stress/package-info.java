/** jcstress tests of closing and reloading, through the public API. */
@NullMarked
package dev.gamut.bench.stress;

import org.jspecify.annotations.NullMarked;
