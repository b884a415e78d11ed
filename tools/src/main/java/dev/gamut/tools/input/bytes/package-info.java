/**
 * From an input to its text: folders, archives, compression, byte-order marks and encodings. It may
 * use only message.
 */
@NullMarked
package dev.gamut.tools.input.bytes;

import org.jspecify.annotations.NullMarked;
