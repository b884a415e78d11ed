package dev.gamut.tools.input;

import dev.gamut.tools.input.bytes.CountingStream;
import dev.gamut.tools.input.bytes.TextInput;
import dev.gamut.tools.input.records.InputRows;
import dev.gamut.tools.message.DataException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.LongConsumer;
import java.util.zip.ZipException;

/** Finds what an input is, and opens its rows. */
final class Sources {
  /** Takes the rows of one file. */
  interface Reading {
    void read(String file, InputRows rows) throws IOException;
  }

  private final TextSource text;

  Sources(TextSource text) {
    this.text = text;
  }

  /**
   * @param bytesRead hears the size of each read from the input, before any gzip is undone
   */
  void read(
      Path input, InputStream stdin, List<String> wanted, LongConsumer bytesRead, Reading reading) {
    String file = TextInput.name(input);
    try (InputStream bytes = new CountingStream(TextInput.bytes(input, stdin), bytesRead)) {
      text.read(file, bytes, wanted, reading);
    } catch (IOException e) {
      throw unreadable(file, e);
    } catch (UncheckedIOException e) {
      throw unreadable(file, Objects.requireNonNull(e.getCause()));
    }
  }

  private static DataException unreadable(String file, IOException cause) {
    return cause instanceof EOFException || cause instanceof ZipException
        ? new DataException(file + ": the gzip data is damaged or cut short")
        : new DataException(file, cause);
  }
}
