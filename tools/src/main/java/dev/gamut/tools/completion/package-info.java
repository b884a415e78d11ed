/** Completion scripts for shells, written from the commands' own options. */
@NullMarked
package dev.gamut.tools.completion;

import org.jspecify.annotations.NullMarked;
