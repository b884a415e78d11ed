/** How numbers and times are spelled, in files and in bounds alike. */
@NullMarked
package dev.gamut.tools.value;

import org.jspecify.annotations.NullMarked;
