/** Sections as bytes: filling them, writing them to a file and mapping them back. */
package dev.gamut.internal.storage;
