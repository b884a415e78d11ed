package dev.gamut.layout.reader;

/** The kinds of section that this reader decodes. */
enum Kind {
  SCHEMA(1),
  COLOR_NAMES(2),
  PALETTE(3),
  TREE_NODES(4),
  TREE_LEAVES(5),
  TREE_COLORS(6),
  TREE_LISTS(7),
  TREE_RANKS(8),
  TREE_POSTINGS(9),
  TREE_WEIGHTS(10),
  TREE_KEYS(11),
  TREE_REPEATS(12),
  TREE_LINE(13),
  GRID_GROUPS(16),
  GRID_RANKS(17),
  GRID_ROWS(18),
  GRID_CHUNKS(19),
  GRID_CELLS(20),
  GRID_COLORS(21),
  CUBE_GROUPS(144),
  CUBE_RANKS(145),
  CUBE_ORDERS(146),
  CUBE_COLUMNS(147),
  CUBE_COLORS(148),
  CUBE_ROWS(149),
  CUBE_MEMBERS(150),
  SHAPES_HEAD(160),
  SHAPES_SKETCHES(161),
  SHAPES_ROWS(162);

  final int number;

  Kind(int number) {
    this.number = number;
  }
}
