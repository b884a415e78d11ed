package dev.gamut;

import dev.gamut.internal.index.IndexReader;
import dev.gamut.internal.index.Settings;
import dev.gamut.internal.storage.AccessGuard;
import dev.gamut.layout.LayoutException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * An index file, mapped into memory. Immutable and shared by all threads; each thread queries it
 * through a {@link QueryCursor} of its own.
 *
 * <p>Color ids run from 0 in the names' code point order, and belong to this file alone.
 */
public final class ColorIndex implements AutoCloseable {
  private final Path path;
  private final IndexReader reader;
  private final AccessGuard.Pass namesPass;
  private final List<Axis> axes;
  private final Set<Structure> structures;

  private ColorIndex(Path path, IndexReader reader) {
    this.path = path;
    this.reader = reader;
    this.namesPass = reader.file().guard().newPass();
    Settings settings = reader.schema().settings();
    this.axes = settings.axes().stream().map(Axis::new).toList();
    Set<Structure> present = EnumSet.allOf(Structure.class);
    present.removeIf(structure -> !settings.structures().contains(structure.kind()));
    this.structures = Collections.unmodifiableSet(present);
  }

  /** Starts an index on 1 to 8 axes with distinct names. */
  public static IndexBuilder builder(Axis... axes) {
    return new IndexBuilder(List.of(axes));
  }

  /**
   * Maps a file and checks every byte of it, which also brings it into memory.
   *
   * @throws IndexFormatException if it is damaged, not an index, or from a newer release
   */
  public static ColorIndex open(Path path) throws IOException {
    return open(path, true);
  }

  /**
   * Maps a file and checks only its header and directory, so the time hardly depends on its size.
   * Damage elsewhere may then give a wrong answer, or an unchecked exception.
   *
   * @throws IndexFormatException if it is cut short, not an index, or from a newer release
   */
  public static ColorIndex openLazily(Path path) throws IOException {
    return open(path, false);
  }

  private static ColorIndex open(Path path, boolean checkSections) throws IOException {
    try {
      return new ColorIndex(path, IndexReader.open(path, checkSections));
    } catch (LayoutException e) {
      throw IndexFormatException.of(path, e);
    }
  }

  /** A cursor for one thread. It allocates all its scratch now, in proportion to the colors. */
  public QueryCursor newCursor() {
    return new QueryCursor(this, reader);
  }

  /** The axes, in the order that numbers them. */
  public List<Axis> axes() {
    return axes;
  }

  /** The number of rows. */
  public long pointCount() {
    return reader.schema().pointCount();
  }

  /** The number of distinct colors. */
  public int colorCount() {
    return reader.schema().colorCount();
  }

  /** Whether rows have weights; if not, each weighs 1. */
  public boolean isWeighted() {
    return reader.schema().weighted();
  }

  /** The decimal places that a weight stands for: with scale 2, weight 150 means 1.50. */
  public int weightScale() {
    return reader.schema().settings().weightScale();
  }

  /** Whether the first two axes are latitude and longitude; see {@link IndexBuilder#geo}. */
  public boolean isGeo() {
    return reader.schema().settings().geo();
  }

  /** The structures that the index was built with. */
  public Set<Structure> structures() {
    return structures;
  }

  /**
   * The name of a color, as a new string.
   *
   * @throws IllegalArgumentException if no color has this id
   */
  public String colorName(int colorId) {
    if (colorId < 0 || colorId >= colorCount()) {
      throw new IllegalArgumentException(
          "there is no color " + colorId + "; the index has " + colorCount() + ", from 0");
    }
    namesPass.enter();
    try {
      return reader.names().name(colorId);
    } catch (IndexOutOfBoundsException e) {
      throw damaged(e);
    } finally {
      namesPass.exit();
    }
  }

  /** The id of a color, or -1 if no row has it. */
  public int colorId(String name) {
    namesPass.enter();
    try {
      return reader.names().id(name);
    } catch (IndexOutOfBoundsException e) {
      throw damaged(e);
    } finally {
      namesPass.exit();
    }
  }

  UncheckedIOException damaged(RuntimeException failure) {
    IndexFormatException cause = IndexFormatException.of(path, failure);
    return new UncheckedIOException(cause.getMessage(), cause);
  }

  /**
   * Waits for running queries and unmaps the file. Later queries, from any cursor, throw {@link
   * IllegalStateException}.
   */
  @Override
  public void close() {
    reader.close();
  }
}
