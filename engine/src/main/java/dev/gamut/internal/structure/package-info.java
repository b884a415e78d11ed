/**
 * The data structures, one to a package, and the interface that each meets: {@code
 * StructureFormat}. {@code all} is the one list of them. The other packages are parts that several
 * share.
 *
 * <p>May use {@code storage}, {@code wordram}, {@code build}, {@code geometry}, {@code query}.
 */
@NullMarked
package dev.gamut.internal.structure;

import org.jspecify.annotations.NullMarked;
