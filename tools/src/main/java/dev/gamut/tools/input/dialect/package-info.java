/**
 * Finds how delimited text is split and where its table lies, and checks each record against that.
 * It may use bytes, value and message.
 */
@NullMarked
package dev.gamut.tools.input.dialect;

import org.jspecify.annotations.NullMarked;
