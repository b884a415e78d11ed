package dev.gamut.tools.output;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Objects;

/** Standard output could not be written. */
public final class OutputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  OutputException(IOException cause) {
    super(cause.getMessage(), cause);
  }

  /**
   * Whether the reader went away, as {@code head} does. Java tells this from a full disk only by a
   * message in the system's language, so we break a pipe of our own and compare.
   */
  public boolean isClosedPipe() {
    String message = Objects.requireNonNullElse(getMessage(), "");
    if (message.contains("pipe")) {
      return true;
    }
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException brokenPipe) {
      return message.equals(brokenPipe.getMessage());
    }
  }
}
