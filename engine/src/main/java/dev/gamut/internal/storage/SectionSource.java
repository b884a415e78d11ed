package dev.gamut.internal.storage;

import dev.gamut.layout.LayoutException;
import dev.gamut.layout.SectionType;
import org.jspecify.annotations.Nullable;

/** The sections of one segment of an open file. */
public interface SectionSource {
  /** Null if the file has no such section. */
  @Nullable Section find(SectionType kind, int part);

  /** The section, or a {@link LayoutException} if the file has none. */
  default Section get(SectionType kind, int part) {
    Section section = find(kind, part);
    if (section == null) {
      throw LayoutException.corrupt(
          "the directory", "section " + kind.label() + " (part " + part + ")", "none");
    }
    return section;
  }
}
