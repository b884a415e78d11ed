/** Where parsed cells wait for the end of the input: the heap at first, then a file. */
@NullMarked
package dev.gamut.tools.column;

import org.jspecify.annotations.NullMarked;
