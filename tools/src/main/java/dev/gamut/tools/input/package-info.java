/**
 * From inputs to a table of typed columns. It may use its three stages, which are bytes, dialect
 * and records in that order, parquet beside records, and the packages column, value and message.
 */
@NullMarked
package dev.gamut.tools.input;

import org.jspecify.annotations.NullMarked;
