package dev.gamut.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.lucene.util.IOUtils;

/** A folder for index files that goes when closed, or when the run is interrupted. */
final class TempFolder implements AutoCloseable {
  private final Path path;
  private final Thread onInterrupt = new Thread(this::delete);

  TempFolder() throws IOException {
    path = Files.createTempDirectory("gamut-bench");
    Runtime.getRuntime().addShutdownHook(onInterrupt);
  }

  Path path() {
    return path;
  }

  @Override
  public void close() {
    delete();
    Runtime.getRuntime().removeShutdownHook(onInterrupt);
  }

  private void delete() {
    try {
      IOUtils.rm(path);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
