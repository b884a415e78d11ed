/** Looking into and regenerating index files, for the command line alone. */
package dev.gamut.internal.index.admin;
