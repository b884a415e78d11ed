package dev.gamut.bench.publish;

import dev.gamut.bench.harness.BenchException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/**
 * The text of a Markdown file with generated regions. One named {@code x} lies between the lines
 * {@code <!-- begin x -->} and {@code <!-- end x -->}.
 */
record ManualPage(Path file, String text) {
  static ManualPage read(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new BenchException(file + ": no such file");
    }
    return new ManualPage(file, Files.readString(file));
  }

  /** The same page with new content, which ends in a line break, in one region. */
  ManualPage with(String region, String content) {
    String begin = "<!-- begin " + region + " -->";
    int from = find(begin) + begin.length();
    int to = find("<!-- end " + region + " -->");
    if (to < from) {
      throw new BenchException("%s: the region '%s' ends before it begins".formatted(file, region));
    }
    return new ManualPage(
        file, text.substring(0, from) + "\n\n" + content + "\n" + text.substring(to));
  }

  private int find(String marker) {
    int at = text.indexOf(marker);
    if (at < 0 || at != text.lastIndexOf(marker)) {
      throw new BenchException(
          "%s: expected one %s, found %s".formatted(file, marker, at < 0 ? "none" : "several"));
    }
    return at;
  }

  /** Replaces the file by a rename, so that it is never seen half written. */
  void write() throws IOException {
    Path draft = file.resolveSibling("." + file.getFileName() + ".tmp");
    try {
      Files.writeString(draft, text);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
