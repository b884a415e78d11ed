/** The data sets, real and generated. */
@NullMarked
package dev.gamut.bench.workload;

import org.jspecify.annotations.NullMarked;
