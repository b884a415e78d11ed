package dev.gamut.internal.structure;

/** An axis as stored. {@code nanosPerTick} is 0 unless it holds timestamps. */
public record AxisSpec(String name, boolean holdsDoubles, long nanosPerTick) {}
