package dev.gamut.tools.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gamut.tools.message.Messages;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;

/** The three standard streams. Both outputs are UTF-8 whatever the locale. */
public final class Console {
  private final InputStream in;
  private final PrintWriter out;
  private final PrintWriter err;

  public Console(InputStream in, OutputStream out, OutputStream err) {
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

  /** Writes exactly one line to standard error. */
  public void note(String line) {
    err.append(Messages.printable(line)).append('\n').flush();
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
