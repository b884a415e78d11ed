/** What every benchmark runs on: child JVMs, temporary folders, and the error that ends a run. */
@NullMarked
package dev.gamut.bench.harness;

import org.jspecify.annotations.NullMarked;
