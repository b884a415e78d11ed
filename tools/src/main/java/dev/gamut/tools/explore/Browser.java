package dev.gamut.tools.explore;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.function.Consumer;

/** Hands an address to the system's browser. */
public final class Browser {
  private Browser() {}

  public static void open(URI address, Consumer<String> notes) {
    String system = System.getProperty("os.name", "");
    List<String> command =
        system.startsWith("Mac")
            ? List.of("open", address.toString())
            : system.startsWith("Windows")
                ? List.of("rundll32", "url.dll,FileProtocolHandler", address.toString())
                : List.of("xdg-open", address.toString());
    try {
      new ProcessBuilder(command)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .redirectError(ProcessBuilder.Redirect.DISCARD)
          .start();
    } catch (IOException noOpener) {
      notes.accept("no browser could be started; open the address in one");
    }
  }
}
