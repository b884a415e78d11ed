/** The method: agreement first, then timing. */
@NullMarked
package dev.gamut.bench.measure;

import org.jspecify.annotations.NullMarked;
