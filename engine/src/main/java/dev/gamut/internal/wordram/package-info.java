/** Word-RAM parts: many small values handled by one operation on a machine word. */
package dev.gamut.internal.wordram;
