/** The one place that names every structure. */
@NullMarked
package dev.gamut.internal.structure.all;

import org.jspecify.annotations.NullMarked;
