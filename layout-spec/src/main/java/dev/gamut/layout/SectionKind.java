package dev.gamut.layout;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The kinds of section that this release knows, each with the one version that it reads. */
public enum SectionKind implements SectionType {
  SCHEMA(1, 1, true),
  COLOR_NAMES(2, 1, true),
  PALETTE(3, 1, true),
  TREE_NODES(4, 1, true),
  TREE_LEAVES(5, 1, true),
  TREE_COLORS(6, 1, true),
  TREE_LISTS(7, 1, true),
  TREE_RANKS(8, 1, false),
  TREE_POSTINGS(9, 1, false),
  TREE_WEIGHTS(10, 1, false),
  TREE_KEYS(11, 1, false),
  TREE_REPEATS(12, 1, false),
  TREE_LINE(13, 1, false),
  GRID_GROUPS(16, 1, false),
  GRID_RANKS(17, 1, false),
  GRID_ROWS(18, 1, false),
  GRID_CHUNKS(19, 1, false),
  GRID_CELLS(20, 1, false),
  GRID_COLORS(21, 1, false),
  CAPPED_COLORS(32, 1, false),
  CAPPED_RANKS(33, 1, false),
  CAPPED_GRIDS(34, 1, false),
  DOMINANCE_ORDERED_HEAD(48, 1, false),
  DOMINANCE_ORDERED_RANKS(49, 1, false),
  DOMINANCE_ORDERED_PAGES(50, 1, false),
  DOMINANCE_SAMPLED_HEAD(64, 1, false),
  DOMINANCE_SAMPLED_RANKS(65, 1, false),
  DOMINANCE_SAMPLED_PAGES(66, 1, false),
  BOX_HEAD(80, 1, false),
  BOX_RANKS(81, 1, false),
  BOX_PAGES(82, 1, false),
  STRIPS_RANKS(96, 1, false),
  STRIPS_POSITIONS(97, 1, false),
  STRIPS_COLORS(98, 1, false),
  HALFSPACE_ORDERED_HEAD(112, 1, false),
  HALFSPACE_ORDERED_SITES(113, 1, false),
  HALFSPACE_ORDERED_PAGES(114, 1, false),
  HALFSPACE_SAMPLED_HEAD(128, 1, false),
  HALFSPACE_SAMPLED_SITES(129, 1, false),
  HALFSPACE_SAMPLED_PAGES(130, 1, false),
  CUBE_GROUPS(144, 1, false),
  CUBE_RANKS(145, 1, false),
  CUBE_ORDERS(146, 1, false),
  CUBE_COLUMNS(147, 1, false),
  CUBE_COLORS(148, 1, false),
  CUBE_ROWS(149, 1, false),
  CUBE_MEMBERS(150, 1, false),
  SHAPES_HEAD(160, 1, false),
  SHAPES_SKETCHES(161, 1, false),
  SHAPES_ROWS(162, 1, false);

  private final int code;
  private final int version;
  private final boolean required;

  SectionKind(int code, int version, boolean required) {
    this.code = code;
    this.version = version;
    this.required = required;
  }

  @Override
  public int code() {
    return code;
  }

  @Override
  public int version() {
    return version;
  }

  @Override
  public boolean required() {
    return required;
  }

  @Override
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '.');
  }

  /** The kinds from one to another, in the order of their codes. */
  public static List<SectionType> range(SectionKind first, SectionKind last) {
    return List.copyOf(EnumSet.range(first, last));
  }

  public static Optional<SectionKind> ofCode(int code) {
    for (SectionKind kind : values()) {
      if (kind.code == code) {
        return Optional.of(kind);
      }
    }
    return Optional.empty();
  }
}
