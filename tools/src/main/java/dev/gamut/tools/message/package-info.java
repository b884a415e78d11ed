/** Errors and the wording that they share. */
@NullMarked
package dev.gamut.tools.message;

import org.jspecify.annotations.NullMarked;
