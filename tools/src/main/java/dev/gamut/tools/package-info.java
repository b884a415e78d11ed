/** The commands and their options, one command a class. */
@NullMarked
package dev.gamut.tools;

import org.jspecify.annotations.NullMarked;
