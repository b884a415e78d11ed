/** The paper's reduction of colored reporting to a test for few colors, for any kind of range. */
package dev.gamut.internal.structure.colortree;
