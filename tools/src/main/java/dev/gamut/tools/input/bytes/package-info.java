/** From bytes to text: gzip, byte-order marks and encodings. It may use only message. */
@NullMarked
package dev.gamut.tools.input.bytes;

import org.jspecify.annotations.NullMarked;
