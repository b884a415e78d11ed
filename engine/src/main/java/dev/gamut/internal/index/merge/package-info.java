/**
 * Several index files as one.
 *
 * <p>A segment names colors by rank, and ids follow the order of the names in any file. So a
 * segment is copied as it is, under a palette with the new ids.
 */
@NullMarked
package dev.gamut.internal.index.merge;

import org.jspecify.annotations.NullMarked;
