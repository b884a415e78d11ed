package dev.gamut.tools.building;

import dev.gamut.tools.input.Sources;
import dev.gamut.tools.input.bytes.TextInput;
import dev.gamut.tools.message.DataException;
import dev.gamut.tools.message.UsageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where a build writes: the index, and the temporary files on the way to it. */
public record Destination(Path output, @Nullable Path stagingDir) {
  public Path stagingFolder() {
    return stagingDir == null
        ? Objects.requireNonNull(output.toAbsolutePath().getParent())
        : stagingDir;
  }

  /** Finds what would stop the writing now, rather than after a long read. */
  public void check(List<Path> inputs) throws IOException {
    checkOutput(inputs);
    if (stagingDir != null && !(Files.isDirectory(stagingDir) && Files.isWritable(stagingDir))) {
      throw new DataException(
          "--staging-dir " + stagingDir + ": not a folder that can be written to");
    }
  }

  private void checkOutput(List<Path> inputs) throws IOException {
    Path folder = output.toAbsolutePath().getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      throw new DataException(output + ": no such folder: " + folder);
    }
    // The finished index is renamed over the output, which would replace a device or an input.
    if (TextInput.isStandardInput(output)
        || (Files.exists(output) && !Files.isRegularFile(output))) {
      throw new UsageException("-o " + output + ": the index must go to a regular file");
    }
    for (Path input : inputs) {
      for (Path file : Sources.files(input)) {
        if (Files.exists(output) && Files.exists(file) && Files.isSameFile(file, output)) {
          throw new UsageException("-o " + output + ": the index would replace its own input");
        }
      }
    }
  }
}
