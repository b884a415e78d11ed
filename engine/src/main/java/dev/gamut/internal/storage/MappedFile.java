package dev.gamut.internal.storage;

import dev.gamut.layout.Checksums;
import dev.gamut.layout.Directory;
import dev.gamut.layout.Header;
import dev.gamut.layout.LayoutException;
import dev.gamut.layout.SectionEntry;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.ReadableByteChannel;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An open index file as a set of mapped sections. Thread-safe. */
public final class MappedFile implements AutoCloseable {
  private interface Windows {
    ByteBuffer map(long byteOffset, long byteLength) throws IOException;
  }

  /** Puts a whole file into a buffer of its length. */
  public interface Content {
    void copyTo(ByteBuffer target) throws IOException;
  }

  private interface Opener {
    MappedFile open(Mapper mapper) throws IOException;
  }

  private final Header header;
  private final List<SectionEntry> entries;
  private final List<ByteBuffer> contents = new ArrayList<>();

  private final Map<Integer, List<Integer>> entriesOfSegment = new HashMap<>();

  /** By kind, version, segment and part. */
  private final Map<List<Integer>, Section> sections = new HashMap<>();

  private final Mapper mapper;
  private final AccessGuard guard = new AccessGuard();

  private MappedFile(Header header, ByteBuffer directory, Mapper mapper, Windows windows)
      throws IOException {
    this.header = header;
    this.entries = Directory.decode(directory, header);
    this.mapper = mapper;
    mapSections(windows);
    mapper.unmapOnceUnreachable(guard);
  }

  /**
   * Checks the header and directory, throwing {@link LayoutException}, and maps the rest. A file
   * that the system cannot map, such as an entry of a jar, is read in.
   */
  public static MappedFile open(Path path) throws IOException {
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw new FileSystemException(path.toString(), null, "is not a regular file");
    }
    if (!path.getFileSystem().equals(FileSystems.getDefault())) {
      return readIn(path);
    }
    try (FileChannel channel = FileChannel.open(path, StandardOpenOption.READ)) {
      Header header = Header.decode(read(channel, 0, Header.BYTES), channel.size());
      ByteBuffer directory = read(channel, header.directoryOffset(), (int) header.directoryBytes());
      return owningMemory(
          mapper ->
              new MappedFile(
                  header,
                  directory,
                  mapper,
                  (byteOffset, byteLength) -> mapper.map(channel, byteOffset, byteLength)));
    }
  }

  private static MappedFile readIn(Path path) throws IOException {
    long byteLength = Files.size(path);
    if (byteLength > SectionEntry.MAX_BYTE_LENGTH) {
      throw new FileSystemException(
          path.toString(),
          null,
          "cannot be mapped where it is, and is over the 2 GiB that can be read in; copy it to a disk");
    }
    try (ReadableByteChannel in = Channels.newChannel(Files.newInputStream(path))) {
      return copyOf(
          (int) byteLength,
          target -> {
            while (target.hasRemaining() && in.read(target) >= 0) {
              // read() advances the buffer
            }
          });
    }
  }

  /** As {@link #open}, for a copy off the heap that lasts until {@link #close}. */
  public static MappedFile copyOf(int byteLength, Content content) throws IOException {
    return owningMemory(
        mapper -> {
          ByteBuffer copy = mapper.allocate(byteLength);
          content.copyTo(copy);
          return inBuffer(copy.clear(), mapper);
        });
  }

  /** As {@link #open}, for a direct buffer that holds a whole file, and that stays its owner's. */
  public static MappedFile wrap(ByteBuffer bytes) throws IOException {
    return inBuffer(bytes, new Mapper());
  }

  private static MappedFile inBuffer(ByteBuffer bytes, Mapper mapper) throws IOException {
    Header header =
        Header.decode(bytes.slice(0, Math.min(Header.BYTES, bytes.limit())), bytes.limit());
    return new MappedFile(
        header,
        bytes.slice((int) header.directoryOffset(), (int) header.directoryBytes()),
        mapper,
        (byteOffset, byteLength) -> bytes.slice((int) byteOffset, (int) byteLength));
  }

  private static MappedFile owningMemory(Opener opener) throws IOException {
    Mapper mapper = new Mapper();
    try {
      return opener.open(mapper);
    } catch (IOException | RuntimeException | Error e) {
      mapper.unmapAll();
      throw e;
    }
  }

  private static ByteBuffer read(FileChannel channel, long byteOffset, int byteLength)
      throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(byteLength);
    while (bytes.hasRemaining() && channel.read(bytes, byteOffset + bytes.position()) >= 0) {
      // read() advances the buffer
    }
    return bytes.flip();
  }

  /** Maps as few windows as the 2 GiB limit of a buffer allows and slices the sections out. */
  private void mapSections(Windows windows) throws IOException {
    ByteBuffer window = ByteBuffer.allocate(0);
    long windowOffset = 0;
    for (SectionEntry entry : entries) {
      if (entry.byteOffset() + entry.paddedLength() > windowOffset + window.capacity()) {
        windowOffset = entry.byteOffset();
        window =
            windows.map(
                windowOffset,
                Math.min(
                    header.directoryOffset() - windowOffset,
                    Integer.MAX_VALUE - SectionEntry.ALIGNMENT));
      }
      int offset = (int) (entry.byteOffset() - windowOffset);
      entriesOfSegment
          .computeIfAbsent(entry.segment(), unused -> new ArrayList<>())
          .add(contents.size());
      contents.add(window.slice(offset, entry.paddedLength()));
      sections.put(
          List.of(entry.kindCode(), entry.version(), entry.segment(), entry.part()),
          new Section(window, offset, entry.paddedLength()));
    }
  }

  /** Checks every section's checksum, which also brings the file into memory. */
  public void checkSections() {
    for (int i = 0; i < entries.size(); i++) {
      Checksums.check(contents.get(i), entries.get(i).checksum(), entries.get(i).place());
    }
  }

  public Header header() {
    return header;
  }

  public List<SectionEntry> entries() {
    return entries;
  }

  /** The places in {@link #entries} of a segment's sections. */
  public List<Integer> entryNumbers(int segment) {
    return entriesOfSegment.getOrDefault(segment, List.of());
  }

  /** The bytes, with the padding, of the section at a place in {@link #entries}. */
  public ByteBuffer content(int entryNumber) {
    return contents.get(entryNumber).duplicate();
  }

  public AccessGuard guard() {
    return guard;
  }

  /** The sections of a segment, or of {@link SectionEntry#NO_SEGMENT}. */
  public SectionSource segment(int segment) {
    return (kind, part) -> sections.get(List.of(kind.code(), kind.version(), segment, part));
  }

  /** Waits for running reads, then unmaps. */
  @Override
  public synchronized void close() {
    guard.close();
    mapper.unmapAll();
  }
}
