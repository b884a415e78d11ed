/** The server of {@code gamut explore}. Its page is among the resources of this package. */
@NullMarked
package dev.gamut.tools.explore;

import org.jspecify.annotations.NullMarked;
