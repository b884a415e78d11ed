/**
 * Word-RAM parts: many small values handled by one operation on a machine word.
 *
 * <p>May use {@code storage}.
 */
@NullMarked
package dev.gamut.internal.wordram;

import org.jspecify.annotations.NullMarked;
