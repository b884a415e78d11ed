package dev.gamut.internal.index;

import dev.gamut.internal.colortree.Method;
import dev.gamut.layout.SectionEntry;
import dev.gamut.layout.SectionKind;
import java.util.Locale;

/** The structures. Number s owns the section kinds {@code 16s} to {@code 16s + 15}. */
public enum StructureKind {
  TREE(0, 1),
  GRID(1, 1),
  CAPPED(2, 2),
  DOMINANCE_ORDERED(3, 3),
  DOMINANCE_SAMPLED(4, 3),
  BOX(5, 3),
  STRIPS(6, 3),
  HALFSPACE_ORDERED(7, 2),
  HALFSPACE_SAMPLED(8, 2);

  private final int number;
  private final int leastAxes;

  StructureKind(int number, int leastAxes) {
    this.number = number;
    this.leastAxes = leastAxes;
  }

  public int number() {
    return number;
  }

  /** The axes that an index needs to have it. */
  public int leastAxes() {
    return leastAxes;
  }

  /** True if it finds colors but not their counts. */
  public boolean onlyReports() {
    return this == DOMINANCE_ORDERED
        || this == DOMINANCE_SAMPLED
        || this == BOX
        || takesHalfspaces();
  }

  public boolean takesHalfspaces() {
    return this == HALFSPACE_ORDERED || this == HALFSPACE_SAMPLED;
  }

  int bit() {
    return 1 << number;
  }

  boolean owns(SectionEntry entry) {
    return entry.kindCode() / 16 == number;
  }

  /** The first section kind of a structure that only reports. */
  SectionKind head() {
    return SectionKind.ofCode(16 * number).orElseThrow();
  }

  /** The method of a dominance or halfspace structure. */
  Method method() {
    return this == DOMINANCE_ORDERED || this == HALFSPACE_ORDERED ? Method.ORDERED : Method.SAMPLED;
  }

  /** The name on the command line and in messages. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
