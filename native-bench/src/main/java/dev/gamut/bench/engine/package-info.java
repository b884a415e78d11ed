/** Gamut and its peers behind one interface. */
@NullMarked
package dev.gamut.bench.engine;

import org.jspecify.annotations.NullMarked;
