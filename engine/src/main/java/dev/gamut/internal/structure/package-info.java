/**
 * The data structures, one to a package, and the interface that each meets: {@link
 * dev.gamut.internal.structure.StructureFormat}. {@code all} is the one list of them.
 */
@NullMarked
package dev.gamut.internal.structure;

import org.jspecify.annotations.NullMarked;
