/** Arithmetic without rounding, for the geometric tests that doubles cannot settle. */
package dev.gamut.internal.geometry.exact;
