package dev.gamut.tools.input.bytes;

import dev.gamut.tools.message.DataException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.LongConsumer;
import java.util.zip.ZipEntry;
import org.jspecify.annotations.Nullable;

/** Takes gzip, Zstandard and zip off one file, until text or Parquet is left. */
public final class Unpacker {
  /** An archive can be made to hold itself. */
  private static final int MAX_LAYERS = 4;

  /** Takes what a file turns out to hold. */
  public interface Contents {
    void text(String file, InputStream bytes) throws IOException;

    /** The listener is to hear of the bytes passed, as the reading goes on. */
    void parquet(String file, FileChannel channel, LongConsumer bytesPassed) throws IOException;

    default void nothing(String file) throws IOException {
      text(file, InputStream.nullInputStream());
    }
  }

  private interface FileUse {
    void accept(Path path) throws IOException;
  }

  private final LongConsumer bytesRead;
  private final Contents contents;

  /**
   * @param bytesRead hears how much of the file, as stored, has been passed
   */
  public Unpacker(LongConsumer bytesRead, Contents contents) {
    this.bytesRead = bytesRead;
    this.contents = contents;
  }

  public void open(Path input, InputStream stdin) {
    String file = TextInput.name(input);
    boolean canSeek = !TextInput.isStandardInput(input) && Files.isRegularFile(input);
    try (InputStream bytes = new CountingStream(TextInput.bytes(input, stdin), bytesRead)) {
      unpack(file, bytes, canSeek ? input : null, 0);
    } catch (IOException e) {
      throw new DataException(file, e);
    } catch (UncheckedIOException e) {
      throw new DataException(file, Objects.requireNonNull(e.getCause()));
    }
  }

  /** The path, if there is one, has the same bytes as the stream. */
  private void unpack(String file, InputStream source, @Nullable Path path, int layers)
      throws IOException {
    if (layers > MAX_LAYERS) {
      throw new DataException(file + ": packed more than " + MAX_LAYERS + " times over");
    }
    PushbackInputStream bytes = new SignedStream(source);
    byte[] start = bytes.readNBytes(Packing.SIGNATURE_BYTES);
    bytes.unread(start);
    // Without a path, the bytes are counted on their way into a copy.
    LongConsumer bytesPassed = path == null ? count -> {} : bytesRead;
    switch (Packing.of(start)) {
      case EMPTY -> contents.nothing(file);
      case TEXT -> contents.text(file, bytes);
      case GZIP -> inflate(file, "gzip", () -> new WholeGzipStream(bytes), layers);
      case ZSTANDARD ->
          inflate(file, "Zstandard", () -> NativeCodecs.zstandard(file, bytes), layers);
      case ZIP -> asFile(bytes, path, zip -> unzip(file, zip, bytesPassed, layers));
      case PARQUET -> asFile(bytes, path, parquet -> openParquet(file, parquet, bytesPassed));
    }
  }

  private void inflate(String file, String format, UnpackedStream.Opening opening, int layers)
      throws IOException {
    try (InputStream inner = new UnpackedStream(format, opening)) {
      unpack(file, inner, null, layers + 1);
    }
  }

  private void unzip(String file, Path path, LongConsumer bytesPassed, int layers)
      throws IOException {
    try (ZipTable zip = new ZipTable(file, path)) {
      ZipEntry entry = zip.entry();
      double ratio = (double) entry.getCompressedSize() / Math.max(1, entry.getSize());
      try (InputStream inner =
          new CountingStream(
              zip.open(entry), count -> bytesPassed.accept(Math.round(count * ratio)))) {
        unpack(file, inner, null, layers + 1);
      }
    }
  }

  private void openParquet(String file, Path path, LongConsumer bytesPassed) throws IOException {
    try (FileChannel channel = FileChannel.open(path)) {
      contents.parquet(file, channel, bytesPassed);
    }
  }

  /** Zip and Parquet are read from their end, so a stream is first copied to a temporary file. */
  private static void asFile(InputStream bytes, @Nullable Path path, FileUse use)
      throws IOException {
    if (path != null) {
      use.accept(path);
      return;
    }
    Path copy = temporaryFile();
    try {
      copy.toFile().deleteOnExit();
      try (OutputStream out = Files.newOutputStream(copy)) {
        bytes.transferTo(out);
      }
      use.accept(copy);
    } finally {
      Files.deleteIfExists(copy);
    }
  }

  private static Path temporaryFile() {
    try {
      return Files.createTempFile("gamut-", ".input");
    } catch (IOException e) {
      throw new DataException("the temporary folder " + System.getProperty("java.io.tmpdir"), e);
    }
  }

  /** A stream whose signature can be put back. */
  private static final class SignedStream extends PushbackInputStream {
    SignedStream(InputStream source) {
      super(source, Packing.SIGNATURE_BYTES);
    }

    /** The JDK's stream over a named pipe fails when asked. */
    @Override
    public int available() {
      return 0;
    }
  }
}
