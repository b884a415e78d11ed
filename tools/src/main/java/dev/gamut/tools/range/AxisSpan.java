package dev.gamut.tools.range;

import org.jspecify.annotations.Nullable;

/**
 * The stored values of an axis from first to last, each a Long or a Double. Null is an open end.
 */
public record AxisSpan(@Nullable Number first, @Nullable Number last) {}
