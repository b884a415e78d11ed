package dev.gamut.internal.storage;

import dev.gamut.layout.Checksums;
import dev.gamut.layout.Directory;
import dev.gamut.layout.Header;
import dev.gamut.layout.SectionEntry;
import dev.gamut.layout.SectionType;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.zip.CRC32C;

/**
 * Writes sections under a temporary name; {@link #commit} syncs the file and renames it over the
 * target. Closed without a commit, it leaves the target as it was. Not thread-safe.
 */
public final class AtomicFileWriter implements AutoCloseable {
  /**
   * Whole, aligned 2 MiB writes let Linux cache the file in huge pages, which spares TLB misses.
   */
  private static final int WRITE_BYTES = 2 << 20;

  private static final int SYNC_BYTES = 8 * WRITE_BYTES;

  private final ByteBuffer pending = ByteBuffer.allocate(WRITE_BYTES).position(Header.BYTES);
  private final Replacement file;
  private final FileChannel channel;

  private final List<SectionEntry> entries = new ArrayList<>();
  private long fileBytes = Header.BYTES;

  /** A sync that runs beside the writes, so that the last one has little left to do. */
  private CompletableFuture<?> earlySync = CompletableFuture.completedFuture(null);

  public AtomicFileWriter(Path path) throws IOException {
    file = new Replacement(path);
    channel = file.channel();
  }

  public void write(int segment, SectionSet sections) throws IOException {
    for (SectionSet.Item item : sections.items()) {
      long byteOffset = fileBytes;
      CRC32C crc = new CRC32C();
      try {
        item.content().forEach(piece -> appendPiece(piece.content(), crc));
      } catch (UncheckedIOException e) {
        throw Objects.requireNonNull(e.getCause());
      }
      int byteLength = SectionBuffer.checkLength(fileBytes - byteOffset);
      ByteBuffer padding = ByteBuffer.allocate(SectionEntry.padded(byteLength) - byteLength);
      crc.update(padding.duplicate());
      SectionType kind = item.kind();
      entries.add(
          new SectionEntry(
              kind.code(),
              kind.version(),
              kind.required(),
              segment,
              item.part(),
              (int) crc.getValue(),
              byteOffset,
              byteLength));
      append(padding);
    }
  }

  /** Writes another file's section, given with its padding, under its old checksum. */
  public void copy(int segment, SectionEntry entry, ByteBuffer paddedContent) throws IOException {
    entries.add(
        new SectionEntry(
            entry.kindCode(),
            entry.version(),
            entry.required(),
            segment,
            entry.part(),
            entry.checksum(),
            fileBytes,
            entry.byteLength()));
    append(paddedContent);
  }

  private void appendPiece(ByteBuffer piece, CRC32C crc) {
    crc.update(piece.duplicate());
    try {
      append(piece);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void commit() throws IOException {
    ByteBuffer directory = Directory.encode(entries);
    int directoryChecksum = Checksums.of(directory);
    append(directory);
    flush();
    ByteBuffer header =
        new Header(Header.FORMAT_VERSION, entries.size(), fileBytes, directoryChecksum).encode();
    while (header.hasRemaining()) {
      channel.write(header, header.position());
    }
    awaitEarlySync();
    file.commit();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private void append(ByteBuffer source) throws IOException {
    fileBytes += source.remaining();
    while (source.hasRemaining()) {
      int byteCount = Math.min(source.remaining(), pending.remaining());
      ByteBuffer piece = source.slice(source.position(), byteCount);
      source.position(source.position() + byteCount);
      if (byteCount == WRITE_BYTES) {
        writeFully(piece);
        syncEarly();
      } else if (!pending.put(piece).hasRemaining()) {
        flush();
        syncEarly();
      }
    }
  }

  private void flush() throws IOException {
    writeFully(pending.flip());
    pending.clear();
  }

  private void writeFully(ByteBuffer bytes) throws IOException {
    while (bytes.hasRemaining()) {
      channel.write(bytes);
    }
  }

  private void syncEarly() throws IOException {
    if (channel.position() % SYNC_BYTES == 0 && earlySync.isDone()) {
      awaitEarlySync();
      syncInBackground();
    }
  }

  /** Has what is written so far go to the disk while the caller does other work. */
  public void syncInBackground() {
    earlySync = earlySync.thenRunAsync(this::sync, task -> new Thread(task, "gamut-sync").start());
  }

  private void sync() {
    try {
      channel.force(false);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The system reports a failed write to one sync only, so no sync's outcome may be dropped. */
  private void awaitEarlySync() throws IOException {
    try {
      earlySync.join();
    } catch (CompletionException e) {
      throw new IOException("syncing the file failed: " + e.getMessage(), e);
    }
  }
}
