/** The run behind the manual's figures, and the tables and chart made from it. */
@NullMarked
package dev.gamut.bench.publish;

import org.jspecify.annotations.NullMarked;
