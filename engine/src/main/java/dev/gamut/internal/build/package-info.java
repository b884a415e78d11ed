/**
 * Rows on their way to a file: on the heap in {@code points}, and past it in {@code staging}.
 *
 * <p>May use {@code wordram}.
 */
@NullMarked
package dev.gamut.internal.build;

import org.jspecify.annotations.NullMarked;
