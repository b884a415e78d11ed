/** Rows that need not fit the heap: staging them in files, and splitting them into segments. */
package dev.gamut.internal.build.staging;
