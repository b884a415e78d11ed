/**
 * The ranges other than boxes. Each is decided in doubles where the error bound allows, and exactly
 * where it does not.
 */
package dev.gamut.internal.geometry.shape;
