/** Gamut as a service meets it: hot reloads, and files larger than the heap. */
@NullMarked
package dev.gamut.bench.service;

import org.jspecify.annotations.NullMarked;
