package dev.gamut.layout.reader;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The files in {@code golden/1}. */
final class Golden {
  static final int FILE_COUNT = 22;
  static final Comparator<String> BYTE_ORDER =
      Comparator.comparing(text -> text.getBytes(UTF_8), Arrays::compareUnsigned);
  private static final Path FOLDER = Path.of("golden", "1");

  private Golden() {}

  static List<IndexFile> indexes() throws IOException {
    List<IndexFile> indexes = new ArrayList<>();
    try (Stream<Path> paths = Files.list(FOLDER)) {
      for (String file : paths.map(path -> path.getFileName().toString()).sorted().toList()) {
        if (file.endsWith(".gamut")) {
          String name = file.substring(0, file.lastIndexOf('.'));
          indexes.add(IndexFile.read(name, content(name)));
        }
      }
    }
    assertThat(indexes).hasSize(FILE_COUNT);
    return indexes;
  }

  static List<Segment> segments() throws IOException {
    List<Segment> segments =
        indexes().stream().flatMap(index -> index.segments().stream()).toList();
    assertThat(segments).hasSize(22);
    return segments;
  }

  static byte[] content(String name) throws IOException {
    return Files.readAllBytes(FOLDER.resolve(name + ".gamut"));
  }

  /** The blocks of an answer file, as lines. */
  static List<List<String>> answers(String name) throws IOException {
    return Arrays.stream(Files.readString(FOLDER.resolve(name + ".answers")).split("\n\n", -1))
        .map(block -> block.lines().toList())
        .toList();
  }
}
