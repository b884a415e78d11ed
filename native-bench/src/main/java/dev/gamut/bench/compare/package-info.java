/** Runs engines side by side on one workload. */
@NullMarked
package dev.gamut.bench.compare;

import org.jspecify.annotations.NullMarked;
