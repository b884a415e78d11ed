/**
 * The data rows of delimited text or JSON, as the text of the wanted cells. It may use dialect,
 * bytes, geojson, value and message.
 */
@NullMarked
package dev.gamut.tools.input.records;

import org.jspecify.annotations.NullMarked;
