package dev.gamut.internal.structure;

import dev.gamut.internal.query.Palette;
import dev.gamut.internal.storage.SectionSource;

/** One spatial part of an index, which has each structure to itself. Thread-safe. */
public record Segment(
    int number, SectionSource sections, Palette palette, boolean weighted, StoredPoints points) {}
