/**
 * The Spark data source {@code gamut}. Start at {@code GamutSource}; {@code IndexJob} has the steps
 * of a write.
 */
@NullMarked
package dev.gamut.spark;

import org.jspecify.annotations.NullMarked;
