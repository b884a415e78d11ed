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

  /** The text between a region's markers. */
  String region(String region) {
    return text.substring(startOf(region), endOf(region));
  }

  /** The same page with new content, which ends in a line break, in one region. */
  ManualPage with(String region, String content) {
    String before = text.substring(0, startOf(region));
    return new ManualPage(file, before + "\n\n" + content + "\n" + text.substring(endOf(region)));
  }

  private int startOf(String region) {
    String begin = "<!-- begin " + region + " -->";
    return find(begin) + begin.length();
  }

  private int endOf(String region) {
    int end = find("<!-- end " + region + " -->");
    if (end < startOf(region)) {
      throw new BenchException("%s: the region '%s' ends before it begins".formatted(file, region));
    }
    return end;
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
