package dev.gamut.tools;

import dev.gamut.tools.explore.Browser;
import dev.gamut.tools.explore.ExploreServer;
import dev.gamut.tools.explore.FollowedFile;
import dev.gamut.tools.message.DataException;
import dev.gamut.tools.message.UsageException;
import dev.gamut.tools.output.Console;
import java.io.IOException;
import java.net.URI;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "explore",
    description = "Look through an index in your browser. It runs until Ctrl-C.",
    footer = {"", "Example:", "  gamut explore cities.gamut"})
final class ExploreCommand implements Action {
  /** The same in every run, so that a saved address works again. */
  private static final int USUAL_PORT = 7420;

  private static final int MAX_PORT = 65_535;

  @Mixin IndexFile file = new IndexFile();

  @Option(
      names = "--port",
      paramLabel = "N",
      description =
          "The port on 127.0.0.1; 0 takes a free one (default: " + USUAL_PORT + " if it is free).")
  @Nullable Integer port;

  @Option(names = "--no-open", description = "Only print the address.")
  boolean printsOnly;

  @Override
  public void run(Console console) {
    if (port != null && (port < 0 || port > MAX_PORT)) {
      throw new UsageException("--port " + port + ": expected 0 to " + MAX_PORT);
    }
    try (FollowedFile followed = file.apply(path -> new FollowedFile(path, console::warn));
        ExploreServer server = listen(followed, console)) {
      URI address = server.address();
      console.out().append(address + "\n").flush();
      console.note("serving " + file + "; Ctrl-C stops it");
      if (!printsOnly) {
        Browser.open(address, console::note);
      }
      Thread.currentThread().join();
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  private ExploreServer listen(FollowedFile followed, Console console) {
    try {
      try {
        return new ExploreServer(followed, port == null ? USUAL_PORT : port, console::warn);
      } catch (IOException taken) {
        if (port != null) {
          throw taken;
        }
        return new ExploreServer(followed, 0, console::warn);
      }
    } catch (IOException e) {
      throw new DataException(
          "cannot listen on port %s: %s; --port 0 takes a free one"
              .formatted(Objects.requireNonNullElse(port, 0), e.getMessage()));
    }
  }
}
