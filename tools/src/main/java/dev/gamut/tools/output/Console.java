package dev.gamut.tools.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gamut.tools.message.Messages;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.function.IntSupplier;

/** The three standard streams. Both outputs are UTF-8 whatever the locale. */
public final class Console {
  private static final String ERASE_REST_OF_LINE = "\033[K";
  private static final int NOT_ASKED = -1;

  private final InputStream in;
  private final PrintWriter out;
  private final PrintWriter err;
  private final IntSupplier terminalWidth;
  private int statusColumns = NOT_ASKED;
  private String status = "";

  /** {@code terminalWidth} gives {@link #statusColumns}, and is asked at most once. */
  public Console(InputStream in, OutputStream out, OutputStream err, IntSupplier terminalWidth) {
    this.terminalWidth = terminalWidth;
    this.in = in;
    this.out = new PrintWriter(new FailFast(out), false, UTF_8);
    this.err = new PrintWriter(err, false, UTF_8);
  }

  public InputStream in() {
    return in;
  }

  /** Where results go. A failed write throws an {@link OutputException}. */
  public PrintWriter out() {
    return out;
  }

  /** Writes exactly one line to standard error, above any status. */
  public synchronized void note(String line) {
    String erase = status.isEmpty() ? "" : "\r" + ERASE_REST_OF_LINE;
    err.append(erase).append(Messages.printable(line)).append('\n').append(status).flush();
  }

  /** The width of the terminal on standard error, or 0 if there is none. */
  public synchronized int statusColumns() {
    if (statusColumns == NOT_ASKED) {
      statusColumns = terminalWidth.getAsInt();
    }
    return statusColumns;
  }

  /** Replaces the terminal's last line, from any thread. The empty text clears it. */
  public synchronized void status(String text) {
    if (!text.equals(status) && statusColumns() > 0) {
      // A line that wrapped could not be erased.
      status = text.substring(0, Math.min(text.length(), statusColumns - 1));
      err.append('\r').append(status).append(ERASE_REST_OF_LINE).flush();
    }
  }

  public void warn(String message) {
    note("gamut: warning: " + message);
  }

  /** A PrintWriter swallows IOExceptions, so a full disk would pass for success without this. */
  private static final class FailFast extends OutputStream {
    private final OutputStream target;

    FailFast(OutputStream target) {
      this.target = target;
    }

    @Override
    public void write(int b) {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      try {
        target.write(bytes, offset, length);
        target.flush();
      } catch (IOException e) {
        throw new OutputException(e);
      }
    }
  }
}
