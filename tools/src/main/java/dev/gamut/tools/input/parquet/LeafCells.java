package dev.gamut.tools.input.parquet;

import static dev.gamut.tools.input.parquet.ParquetFault.require;

import dev.gamut.tools.input.records.CellType;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Steps through the rows of one column in one row group, and gathers its lists. */
final class LeafCells {
  private final ParquetLeaf leaf;
  private final ParquetValue value;
  private final LeafValues values;
  private boolean isNull;
  private List<String> elements = List.of();

  LeafCells(ParquetLeaf leaf, ChunkPages pages) throws IOException {
    this.leaf = leaf;
    value = new ParquetValue(leaf);
    values = new LeafValues(leaf, pages, value);
  }

  void next() throws IOException {
    if (leaf.listDepth() == 0) {
      isNull = values.take() < leaf.valueLevel();
    } else {
      gatherList();
    }
  }

  private void gatherList() throws IOException {
    require(!values.continuesRow(), "a row starts inside a list");
    elements = new ArrayList<>();
    do {
      int level = values.take();
      if (level >= leaf.elementLevel()) {
        elements.add(level == leaf.valueLevel() ? value.text() : "");
      }
    } while (values.continuesRow());
    isNull = elements.isEmpty();
  }

  void checkEnd() {
    require(!values.hasNext(), "a column has more values than rows");
  }

  /** An empty list counts as a null. */
  boolean isNull() {
    return isNull;
  }

  CellType type() {
    return isNull ? CellType.TEXT : leaf.listDepth() > 0 ? CellType.LIST : value.type();
  }

  String text() {
    return isNull ? "" : leaf.listDepth() > 0 ? elements.toString() : value.text();
  }

  ParquetValue value() {
    return value;
  }

  List<String> elements() {
    return elements;
  }
}
