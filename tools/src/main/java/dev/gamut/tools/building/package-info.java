/** What the commands that write an index share: their flags, the output's checks and the bar. */
@NullMarked
package dev.gamut.tools.building;

import org.jspecify.annotations.NullMarked;
