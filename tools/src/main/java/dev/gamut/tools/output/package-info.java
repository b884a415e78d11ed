/** Results as a table, CSV or JSON Lines. */
@NullMarked
package dev.gamut.tools.output;

import org.jspecify.annotations.NullMarked;
