/**
 * What the structures made of prefix rows share. A row costs the same for a rare color as for a
 * common one, so they split the colors into <i>groups</i> of like frequency, and give each group
 * rows of its own.
 */
package dev.gamut.internal.structure.groups;
