package dev.gamut;

import dev.gamut.internal.index.ColorNames;
import dev.gamut.internal.index.IndexReader;
import dev.gamut.internal.storage.AccessGuard;
import dev.gamut.internal.storage.MappedFile;
import dev.gamut.internal.structure.Settings;
import dev.gamut.internal.structure.StructureFormat;
import dev.gamut.internal.structure.all.Structures;
import dev.gamut.layout.LayoutException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.agrona.DirectBuffer;

/**
 * An index file, mapped into memory. Immutable and shared by all threads; each thread queries it
 * through a {@link QueryCursor} of its own.
 *
 * <p>Color ids run from 0 in the names' code point order, and belong to this file alone.
 */
public final class ColorIndex implements AutoCloseable {
  private static final String BUFFER = "the buffer";
  private static final int COPY_BYTES = 1 << 16;

  private interface FileOpener {
    MappedFile open() throws IOException;
  }

  private final String source;
  private final IndexReader reader;
  private final ColorNames names;
  private final AccessGuard namesGuard;
  private final AccessGuard.Pass namesPass;
  private final List<Axis> axes;
  private final Set<Structure> structures;

  ColorIndex(String source, IndexReader reader, boolean namesOnHeap) {
    this.source = source;
    this.reader = reader;
    this.names = namesOnHeap ? reader.names().copyToHeap() : reader.names();
    this.namesGuard = namesOnHeap ? new AccessGuard() : reader.file().guard();
    this.namesPass = namesGuard.newPass();
    Settings settings = reader.schema().settings();
    this.axes = settings.axes().stream().map(Axis::new).toList();
    List<String> labels = settings.structures().stream().map(StructureFormat::label).toList();
    Set<Structure> present = EnumSet.allOf(Structure.class);
    present.removeIf(structure -> !labels.contains(structure.toString()));
    this.structures = Collections.unmodifiableSet(present);
  }

  /** Starts an index on 1 to 8 axes with distinct names. */
  public static IndexBuilder builder(Axis... axes) {
    return new IndexBuilder(List.of(axes));
  }

  /**
   * Maps a file and checks every byte of it, which also brings it into memory. A path that cannot
   * be mapped, such as an entry of a jar, is read in, up to 2 GiB.
   *
   * @throws IndexFormatException if it is damaged, not an index, or from a newer release
   */
  public static ColorIndex open(Path path) throws IOException {
    return open(path, true, false);
  }

  /**
   * Maps a file and checks only its header and directory, so the time hardly depends on its size.
   * Damage elsewhere may then give a wrong answer, or an {@link UncheckedIOException} whose cause
   * is an {@link IndexFormatException}.
   *
   * @throws IndexFormatException if it is cut short, not an index, or from a newer release
   */
  public static ColorIndex openLazily(Path path) throws IOException {
    return open(path, false, false);
  }

  /**
   * Checks and opens the index between a buffer's position and limit, which are left as they are. A
   * direct buffer is read in place, and must stay unchanged and allocated until {@link #close}
   * returns. A heap buffer is copied off the heap, until {@code close}.
   *
   * @throws IndexFormatException if it is damaged, not an index, or from a newer release
   */
  public static ColorIndex open(ByteBuffer buffer) throws IOException {
    return open(
        BUFFER,
        () ->
            buffer.isDirect()
                ? MappedFile.wrap(buffer.slice())
                : MappedFile.copyOf(buffer.remaining(), copy -> copy.put(buffer.duplicate())),
        true,
        false);
  }

  /**
   * As {@link #open(ByteBuffer)}, for an index that fills a buffer's capacity. It is read in place
   * if it wraps a direct {@link ByteBuffer}, and copied otherwise.
   */
  public static ColorIndex open(DirectBuffer buffer) throws IOException {
    ByteBuffer wrapped = buffer.byteBuffer();
    if (wrapped != null && wrapped.isDirect()) {
      return open(wrapped.duplicate().clear().slice(buffer.wrapAdjustment(), buffer.capacity()));
    }
    return open(
        BUFFER,
        () -> MappedFile.copyOf(buffer.capacity(), copy -> copy(buffer, copy)),
        true,
        false);
  }

  /** Through the heap, since Agrona would take the target's address, which an arena may refuse. */
  private static void copy(DirectBuffer source, ByteBuffer target) {
    byte[] chunk = new byte[COPY_BYTES];
    while (target.hasRemaining()) {
      int length = Math.min(chunk.length, target.remaining());
      source.getBytes(target.position(), chunk, 0, length);
      target.put(chunk, 0, length);
    }
  }

  private static ColorIndex open(Path path, boolean checkSections, boolean namesOnHeap)
      throws IOException {
    return open(path.toString(), () -> MappedFile.open(path), checkSections, namesOnHeap);
  }

  private static ColorIndex open(
      String source, FileOpener opener, boolean checkSections, boolean namesOnHeap)
      throws IOException {
    IndexReader reader;
    try {
      reader = IndexReader.open(opener.open(), checkSections, Structures.CATALOG);
    } catch (LayoutException e) {
      throw IndexFormatException.of(source, e);
    }
    try {
      return new ColorIndex(source, reader, namesOnHeap);
    } catch (RuntimeException | Error e) {
      reader.close();
      throw e;
    }
  }

  /**
   * Writes one index with all the rows of some files, of any release. The target may be one of
   * them: that is an append, which waits for any other that is running. The file appears whole or
   * not at all.
   *
   * <p>Built segments are copied, and small ones are folded together. The result has the first
   * file's structures, the metadata of all with the later winning, and the widest of their types.
   * Beside weighted rows, those without a weight weigh 1.
   *
   * @throws IllegalArgumentException if the axes differ in name, order or being geo, if one has
   *     times where another has numbers, or if a value or a color's weights do not fit the result
   * @throws IndexFormatException if an input is damaged, not an index, or from a newer release
   */
  public static void merge(List<Path> inputs, Path target) throws IOException {
    FileMerge.run(inputs, target, null);
  }

  /**
   * As {@link #merge(List, Path)}, with only the rows in a range, which {@code range} sets on a new
   * cursor of each input. The segments that it cuts are built again.
   */
  public static void merge(List<Path> inputs, Path target, Consumer<QueryCursor> range)
      throws IOException {
    FileMerge.run(inputs, target, Objects.requireNonNull(range));
  }

  /** An index whose names can still be read once it is closed. */
  static ColorIndex openWithNamesOnHeap(Path path) throws IOException {
    return open(path, true, true);
  }

  /** A cursor for one thread. It allocates all its scratch now, in proportion to the colors. */
  public QueryCursor newCursor() {
    return new QueryCursor(new Follower(() -> this));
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

  /** The notes from {@link IndexBuilder#metadata}, in order of key. */
  public Map<String, String> metadata() {
    return reader.schema().settings().metadata();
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
    return colorName(checkColorId(colorId), namesPass);
  }

  int checkColorId(int colorId) {
    if (colorId < 0 || colorId >= colorCount()) {
      throw new IllegalArgumentException(
          "there is no color " + colorId + "; the index has " + colorCount() + ", from 0");
    }
    return colorId;
  }

  String colorName(int colorId, AccessGuard.Pass pass) {
    pass.enter();
    try {
      return names.name(colorId);
    } catch (IndexOutOfBoundsException e) {
      throw damaged(e);
    } finally {
      pass.exit();
    }
  }

  /** The id of a color, or -1 if no row has it. */
  public int colorId(String name) {
    namesPass.enter();
    try {
      return names.id(name);
    } catch (IndexOutOfBoundsException e) {
      throw damaged(e);
    } finally {
      namesPass.exit();
    }
  }

  /**
   * The structure that answers when one is forced. On three axes the cube stands in for the strips.
   */
  Structure standIn(Structure forced) {
    if (structures.contains(forced)) {
      return forced;
    }
    if (forced == Structure.STRIPS && axes.size() == 3 && structures.contains(Structure.CUBE)) {
      return Structure.CUBE;
    }
    throw new UnsupportedQueryException(
        "the index was built without " + forced + "; it has " + structures);
  }

  IndexReader reader() {
    return reader;
  }

  /** To be read only under a {@link #newNamesPass}. */
  ColorNames names() {
    return names;
  }

  AccessGuard.Pass newNamesPass() {
    return namesGuard.newPass();
  }

  /**
   * What to throw for a failure inside a structure. It is put down to damage if it says so itself
   * or if the checksums were skipped. Any other may be a bug, and must not blame a sound file.
   */
  RuntimeException explained(RuntimeException failure) {
    return failure instanceof LayoutException || !reader.isChecked() ? damaged(failure) : failure;
  }

  UncheckedIOException damaged(RuntimeException failure) {
    IndexFormatException cause = IndexFormatException.of(source, failure);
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
