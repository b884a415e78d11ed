/** The benchmark's command line. */
@NullMarked
package dev.gamut.bench;

import org.jspecify.annotations.NullMarked;
