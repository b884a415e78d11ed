/** Ranges placed on an index's own data, and the timing of them. */
@NullMarked
package dev.gamut.tools.bench;

import org.jspecify.annotations.NullMarked;
