/**
 * The typed rows of a Parquet file. This package finds the pages and gives the values their
 * meaning; parquet-java decodes them. It may use records, dialect, bytes, value and message.
 */
@NullMarked
package dev.gamut.tools.input.parquet;

import org.jspecify.annotations.NullMarked;
