package dev.gamut.tools.input.bytes;

import dev.gamut.tools.message.DataException;
import dev.gamut.tools.message.Messages;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A folder whose files are the parts of one table, as Spark, Hive and DuckDB write them. */
public final class PartFolder {
  /** Files that never hold rows. */
  private static final Pattern BOOKKEEPING =
      Pattern.compile(
          "_SUCCESS|_(common_)?metadata|_(started|committed)_.*|\\..*\\.crc|\\.DS_Store|\\._.*"
              + "|__MACOSX|.*_\\$folder\\$");

  /** The logs of Delta Lake and Hudi, whose folders keep files of rows that have been deleted. */
  private static final Set<String> TABLE_LOGS = Set.of("_delta_log", ".hoodie");

  private final Path root;
  private final List<Part> parts = new ArrayList<>();
  private final List<Path> passedOver = new ArrayList<>();
  private final Set<Path> seenFolders = new HashSet<>();

  private PartFolder(Path root) {
    this.root = root;
  }

  public static boolean isFolder(Path input) {
    return !TextInput.isStandardInput(input) && Files.isDirectory(input);
  }

  /** The parts at any depth, in the order of their names. There is at least one. */
  public static List<Part> list(Path root, Consumer<String> warnings) {
    PartFolder folder = new PartFolder(root);
    folder.walk(root, keyFoldersAround(root));
    if (folder.parts.isEmpty()) {
      throw new DataException(root + ": the folder has no parts to read");
    }
    if (!folder.passedOver.isEmpty()) {
      warnings.accept(
          "%s: passed over %s that cannot be a part's, such as %s"
              .formatted(
                  root,
                  Messages.count(folder.passedOver.size(), "name"),
                  folder.passedOver.get(0)));
    }
    return folder.parts;
  }

  /** Someone who picks {@code sales/year=2024} still has its year. */
  private static List<Path> keyFoldersAround(Path root) {
    List<Path> names = new ArrayList<>();
    Path path = root.toAbsolutePath().normalize();
    for (int i = path.getNameCount() - 1; i >= 0 && Part.isKeyFolder(path.getName(i)); i--) {
      names.add(0, path.getName(i));
    }
    return names;
  }

  private void walk(Path folder, List<Path> names) {
    for (Path child : children(folder)) {
      Path last = child.getFileName();
      String name = last.toString();
      boolean isFolder = Files.isDirectory(child);
      if (TABLE_LOGS.contains(name)) {
        throw new DataException(
            "%s: only its %s says which files hold the table's rows; export the table as plain Parquet first"
                .formatted(folder, name));
      }
      if (BOOKKEEPING.matcher(name).matches()) {
        continue;
      }
      boolean isHidden =
          name.startsWith(".") || (name.startsWith("_") && !(isFolder && Part.isKeyFolder(last)));
      if (isHidden || name.endsWith(".gamut")) {
        passedOver.add(root.relativize(child));
      } else if (isFolder) {
        walk(child, Stream.concat(names.stream(), Stream.of(last)).toList());
      } else {
        parts.add(Part.of(child, names));
      }
    }
  }

  private List<Path> children(Path folder) {
    try (Stream<Path> children = Files.list(folder)) {
      if (!seenFolders.add(folder.toRealPath())) {
        throw new DataException(folder + ": a link leads to this folder a second time");
      }
      return children.sorted().toList();
    } catch (IOException e) {
      throw new DataException(folder.toString(), e);
    } catch (UncheckedIOException e) {
      throw new DataException(folder.toString(), Objects.requireNonNull(e.getCause()));
    }
  }
}
