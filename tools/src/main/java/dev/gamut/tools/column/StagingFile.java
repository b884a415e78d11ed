package dev.gamut.tools.column;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import net.openhft.chronicle.bytes.MappedBytesStore;
import net.openhft.chronicle.bytes.MappedFile;
import net.openhft.chronicle.bytes.SyncMode;
import net.openhft.chronicle.core.io.ReferenceOwner;

/**
 * Pages in a temporary file, mapped by Chronicle Bytes. The file loses its name at once where the
 * system allows, so that it goes with the process however that ends. Not thread-safe.
 */
final class StagingFile implements Closeable {
  /** Linux allows a process about 65,000 mappings, which at this size hold 4 TiB. */
  private static final long CHUNK_BYTES = 64 << 20;

  private final Path path;
  private final MappedFile file;
  private final ReferenceOwner owner = ReferenceOwner.temporary("staging");
  private final List<MappedBytesStore> chunks = new ArrayList<>();
  private final byte[] zeros = new byte[Page.BYTES];
  private long usedBytes;

  private record MappedPage(MappedBytesStore chunk, long byteOffset) implements Page {
    @Override
    public long get(int word) {
      return chunk.readLong(byteOffset + (long) word * Long.BYTES);
    }

    @Override
    public void set(int word, long value) {
      chunk.writeLong(byteOffset + (long) word * Long.BYTES, value);
    }
  }

  private StagingFile(Path path, MappedFile file) {
    this.path = path;
    this.file = file;
    file.syncMode(SyncMode.NONE);
  }

  static StagingFile createIn(Path folder) throws IOException {
    Path path = Files.createTempFile(folder, ".gamut-", ".cells");
    path.toFile().deleteOnExit();
    try {
      return new StagingFile(path, MappedFile.of(path.toFile(), CHUNK_BYTES, 0, false));
    } finally {
      try {
        Files.delete(path);
      } catch (IOException stillOpen) {
        // Windows keeps the name of an open file, so there it is left to close().
      }
    }
  }

  Page newPage() throws IOException {
    if (usedBytes % CHUNK_BYTES == 0) {
      // Chronicle would do this too, but takes a file lock for it and hides the cause of a failure.
      file.raf().setLength(usedBytes + CHUNK_BYTES);
      chunks.add(file.acquireByteStore(owner, usedBytes));
    }
    // Claim the blocks by a write: there a full disk is an exception, in a mapping it is a SIGBUS.
    file.raf().seek(usedBytes);
    file.raf().write(zeros);
    Page page = new MappedPage(chunks.get(chunks.size() - 1), usedBytes);
    usedBytes += Page.BYTES;
    return page;
  }

  /** Unmaps the pages, which must not be used again. */
  @Override
  public void close() throws IOException {
    for (MappedBytesStore chunk : chunks) {
      chunk.release(owner);
    }
    file.releaseLast();
    Files.deleteIfExists(path);
  }
}
