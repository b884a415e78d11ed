/** A whole index: its schema, color names and segments, written from rows and read from a file. */
package dev.gamut.internal.index;
