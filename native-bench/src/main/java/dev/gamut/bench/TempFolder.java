package dev.gamut.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.lucene.util.IOUtils;

/** A folder that goes when closed, or when the run is interrupted. */
final class TempFolder implements AutoCloseable {
  private final Path path;

  TempFolder() throws IOException {
    path = Files.createTempDirectory("gamut-bench");
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
  }

  Path path() {
    return path;
  }

  @Override
  public synchronized void close() {
    try {
      IOUtils.rm(path);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
