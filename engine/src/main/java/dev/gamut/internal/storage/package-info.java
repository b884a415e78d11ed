/**
 * Sections as bytes: filling them, writing them to a file and mapping them back.
 *
 * <p>May use no other wing.
 */
@NullMarked
package dev.gamut.internal.storage;

import org.jspecify.annotations.NullMarked;
