package dev.gamut.tools.range;

/** One feature of {@code --regions}. */
public record NamedRegion(String label, Condition outline) {}
