package dev.gamut.internal.storage;

import dev.gamut.layout.Checksums;
import dev.gamut.layout.Directory;
import dev.gamut.layout.Header;
import dev.gamut.layout.LayoutException;
import dev.gamut.layout.SectionEntry;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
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

  private final Header header;
  private final List<SectionEntry> entries;
  private final List<ByteBuffer> contents = new ArrayList<>();
  private final Map<Long, Section> sections = new HashMap<>();
  private final Mapper mapper = new Mapper();
  private final AccessGuard guard = new AccessGuard();

  private MappedFile(Header header, List<SectionEntry> entries) {
    this.header = header;
    this.entries = entries;
  }

  /** Checks the header and directory, throwing {@link LayoutException}, and maps the rest. */
  public static MappedFile open(Path path) throws IOException {
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw new FileSystemException(path.toString(), null, "is not a regular file");
    }
    try (FileChannel channel = FileChannel.open(path, StandardOpenOption.READ)) {
      Header header = Header.decode(read(channel, 0, Header.BYTES), channel.size());
      ByteBuffer directory = read(channel, header.directoryOffset(), (int) header.directoryBytes());
      MappedFile file = new MappedFile(header, Directory.decode(directory, header));
      try {
        file.mapSections(
            (byteOffset, byteLength) -> file.mapper.map(channel, byteOffset, byteLength));
        file.mapper.unmapOnceUnreachable(file.guard);
      } catch (IOException | RuntimeException e) {
        file.close();
        throw e;
      }
      return file;
    }
  }

  /** The same for a direct buffer that holds a whole file, and that stays its owner's. */
  public static MappedFile wrap(ByteBuffer bytes) throws IOException {
    Header header =
        Header.decode(bytes.slice(0, Math.min(Header.BYTES, bytes.limit())), bytes.limit());
    ByteBuffer directory =
        bytes.slice((int) header.directoryOffset(), (int) header.directoryBytes());
    MappedFile file = new MappedFile(header, Directory.decode(directory, header));
    file.mapSections((byteOffset, byteLength) -> bytes.slice((int) byteOffset, (int) byteLength));
    return file;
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
      contents.add(window.slice(offset, entry.paddedLength()));
      if (entry.isReadable()) {
        sections.put(
            key(entry.kindCode(), entry.segment(), entry.part()),
            new Section(window, offset, entry.paddedLength()));
      }
    }
  }

  private static long key(int kindCode, int segment, int part) {
    return ((segment + 1L) << 40) ^ ((long) part << 16) ^ kindCode;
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

  public AccessGuard guard() {
    return guard;
  }

  /** The sections of a segment, or of {@link SectionEntry#NO_SEGMENT}. */
  public SectionSource segment(int segment) {
    return (kind, part) -> {
      Section section = sections.get(key(kind.code(), segment, part));
      if (section == null) {
        throw LayoutException.corrupt(
            "the directory",
            "section " + kind.label() + " (segment " + segment + ", part " + part + ")",
            "none");
      }
      return section;
    };
  }

  /** Waits for running reads, then unmaps. */
  @Override
  public synchronized void close() {
    guard.close();
    mapper.unmapAll();
  }
}
