/** From bytes to typed columns: decoding, dialect, rows, column types. */
@NullMarked
package dev.gamut.tools.input;

import org.jspecify.annotations.NullMarked;
