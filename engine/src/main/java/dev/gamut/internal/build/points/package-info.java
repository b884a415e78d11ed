/** Points on the heap during a build, and the sorting and splitting that writers share. */
package dev.gamut.internal.build.points;
