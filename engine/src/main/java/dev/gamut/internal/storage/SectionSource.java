package dev.gamut.internal.storage;

import dev.gamut.layout.SectionType;

/** The sections of one segment of an open file. */
public interface SectionSource {
  /** The section, or a {@code LayoutException} if the file has none. */
  Section get(SectionType kind, int part);
}
