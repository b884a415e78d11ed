package dev.gamut.tools.output;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;

/** Asks the system about standard error, of which {@link System#console} says nothing. */
public final class Terminal {
  private static final int USUAL_COLUMNS = 80;

  private Terminal() {}

  /** Its width, or 0 unless it is a terminal that can redraw a line. This starts a process. */
  public static int standardErrorColumns() {
    if ("dumb".equals(System.getenv("TERM"))) {
      return 0;
    }
    ProcessBuilder stty =
        new ProcessBuilder("/bin/sh", "-c", "exec 0<&2 2>/dev/null; stty size")
            .redirectError(Redirect.INHERIT);
    try (InputStream answer = stty.start().getInputStream()) {
      String rowsAndColumns = new String(answer.readAllBytes(), US_ASCII).strip();
      int columns = Integer.parseInt(rowsAndColumns.substring(rowsAndColumns.indexOf(' ') + 1));
      return columns > 0 ? columns : USUAL_COLUMNS;
    } catch (IOException | NumberFormatException notATerminal) {
      return 0;
    }
  }
}
