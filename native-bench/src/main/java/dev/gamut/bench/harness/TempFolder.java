package dev.gamut.bench.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.lucene.util.IOUtils;

/** A folder that goes when closed, or when the run is interrupted. */
public final class TempFolder implements AutoCloseable {
  private final Path path;

  public TempFolder() throws IOException {
    path = Files.createTempDirectory("gamut-bench");
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
  }

  public Path path() {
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
