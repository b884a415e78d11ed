package dev.gamut.golden;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A folder of golden files, their answers and the checksums of both. */
record Archive(Path folder) {
  private static final String CHECKSUMS = "SHA256SUMS";
  private static final String INDEX = ".gamut";

  Path index(String name) {
    return folder.resolve(name + INDEX);
  }

  Path answers(String name) {
    return folder.resolve(name + ".answers");
  }

  /** The names of the indexes that are there, without their ending. */
  List<String> names() throws IOException {
    return files().stream()
        .filter(file -> file.endsWith(INDEX))
        .map(file -> file.replace(INDEX, ""))
        .toList();
  }

  private List<String> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(path -> path.getFileName().toString())
          .filter(file -> !file.equals(CHECKSUMS) && !file.startsWith("."))
          .sorted()
          .toList();
    }
  }

  Map<String, String> listedChecksums() throws IOException {
    Map<String, String> checksums = new TreeMap<>();
    if (Files.exists(folder.resolve(CHECKSUMS))) {
      for (String line : Files.readAllLines(folder.resolve(CHECKSUMS))) {
        String[] fields = line.split("  ", 2);
        checksums.put(fields[1], fields[0]);
      }
    }
    return checksums;
  }

  Map<String, String> actualChecksums() throws IOException {
    Map<String, String> checksums = new TreeMap<>();
    for (String file : files()) {
      checksums.put(file, checksum(folder.resolve(file)));
    }
    return checksums;
  }

  /**
   * Adds the recipes of which there is no trace, neither a file nor a checksum, and throws if there
   * is none. So a file is never replaced, nor written again after it was deleted.
   */
  void add(List<Recipe> recipes) throws IOException {
    Files.createDirectories(folder);
    Map<String, String> checksums = listedChecksums();
    int listed = checksums.size();
    for (Recipe recipe : recipes) {
      List<Path> paths = List.of(index(recipe.name), answers(recipe.name));
      if (paths.stream()
          .noneMatch(
              path -> Files.exists(path) || checksums.containsKey(path.getFileName().toString()))) {
        String answers = recipe.answers().text();
        recipe.writeIndex(index(recipe.name));
        Files.writeString(answers(recipe.name), answers);
        for (Path path : paths) {
          checksums.put(path.getFileName().toString(), checksum(path));
        }
        writeChecksums(checksums);
      }
    }
    if (checksums.size() == listed) {
      throw new FileAlreadyExistsException(
          folder.toString(), null, "every recipe has been written, and none is ever overwritten");
    }
  }

  private void writeChecksums(Map<String, String> checksums) throws IOException {
    List<String> lines = new ArrayList<>();
    checksums.forEach((file, checksum) -> lines.add(checksum + "  " + file + "\n"));
    Files.writeString(folder.resolve(CHECKSUMS), String.join("", lines));
  }

  private static String checksum(Path path) throws IOException {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(path)));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JVM has SHA-256", e);
    }
  }
}
