package dev.gamut.tools.input.bytes;

import dev.gamut.tools.message.DataException;
import dev.gamut.tools.message.Messages;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A zip archive that holds one table. */
final class ZipTable implements Closeable {
  private static final int MAX_LISTED_CHARS = 300;

  /** What desktops and Spark add to an archive unasked. */
  private static final Pattern CLUTTER =
      Pattern.compile(
          "(^|/)(__MACOSX/|\\._|(\\.DS_Store|Thumbs\\.db|desktop\\.ini|_SUCCESS|\\.[^/]*\\.crc)$)");

  private final String file;
  private final ZipFile archive;

  ZipTable(String file, Path path) throws IOException {
    this.file = file;
    try {
      // Names that are not marked as UTF-8 may be in any code page, and this one refuses none.
      archive = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1);
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw unreadable(e);
    } catch (OutOfMemoryError | NegativeArraySizeException e) {
      // The JDK makes room for as many files as the archive claims to have.
      throw new DataException(file + ": the zip data is damaged, or lists far more than one table");
    }
  }

  /**
   * The table's entry, checked against its checksum. Found any later, damage would show as a fault
   * in some row.
   */
  ZipEntry entry() throws IOException {
    try {
      ZipEntry entry = onlyEntry();
      try (CheckedInputStream bytes = new CheckedInputStream(open(entry), new CRC32())) {
        long size = bytes.transferTo(OutputStream.nullOutputStream());
        if (size != entry.getSize() || bytes.getChecksum().getValue() != entry.getCrc()) {
          throw new ZipException("checksum");
        }
      }
      return entry;
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw unreadable(e);
    }
  }

  InputStream open(ZipEntry entry) throws IOException {
    return archive.getInputStream(entry);
  }

  private ZipEntry onlyEntry() {
    List<? extends ZipEntry> entries =
        archive.stream()
            .filter(entry -> !entry.isDirectory() && !CLUTTER.matcher(entry.getName()).find())
            .toList();
    if (entries.size() == 1) {
      return entries.get(0);
    }
    List<String> names = entries.stream().map(ZipEntry::getName).toList();
    if (names.isEmpty()) {
      throw new DataException(file + ": the zip holds no table");
    }
    if (names.stream().anyMatch(name -> name.startsWith("xl/workbook."))
        || names.containsAll(List.of("mimetype", "content.xml"))) {
      throw new DataException(file + ": a spreadsheet's workbook; save the sheet as CSV first");
    }
    throw new DataException(
        "%s: the zip holds %s, not one table: %s; unzip it, or pipe one in with unzip -p"
            .formatted(
                file,
                Messages.count(names.size(), "file"),
                Messages.shorten(String.join(", ", names), MAX_LISTED_CHARS)));
  }

  /** The JDK tells these causes apart only in its message. */
  private DataException unreadable(Exception failure) {
    String message = String.valueOf(failure.getMessage());
    if (message.contains("encrypted")) {
      return new DataException(file + ": the zip is encrypted; unzip it first");
    }
    return new DataException(
        message.contains("compression method")
            ? file + ": the zip is compressed by a method other than deflate; unzip it first"
            : file + ": the zip data is damaged or cut short");
  }

  @Override
  public void close() throws IOException {
    archive.close();
  }
}
