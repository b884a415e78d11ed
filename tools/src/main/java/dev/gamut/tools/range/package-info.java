/** From a typed range to exact bounds on a cursor. */
@NullMarked
package dev.gamut.tools.range;

import org.jspecify.annotations.NullMarked;
