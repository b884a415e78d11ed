/** Results as Markdown. */
@NullMarked
package dev.gamut.bench.report;

import org.jspecify.annotations.NullMarked;
