package dev.gamut.bench.harness;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Objects;

/**
 * A child JVM, started without flags, that keeps a state of type {@code S} and does nothing between
 * calls. A call and its reply are a line of Base64 each, so that they can share the child's output
 * with the JVM's own warnings. The child ends with its input.
 */
public final class StandingJvm<S> implements AutoCloseable {
  private static final String REPLY = "reply ";

  /** Makes the child's state. */
  public interface Start<S> extends Serializable {
    S run() throws IOException;
  }

  /** Work on the child's state. */
  public interface Call<S, T extends Serializable> extends Serializable {
    T run(S state);
  }

  private final Path jdk;
  private final Process child;
  private final BufferedWriter calls;
  private final BufferedReader replies;
  private final PrintWriter progress;

  public StandingJvm(Path jdk, Start<S> start, PrintWriter progress) throws IOException {
    this.jdk = jdk;
    this.progress = progress;
    child =
        ChildJvm.command(jdk, List.of(), StandingJvm.class, List.of())
            .redirectErrorStream(true)
            .start();
    calls = child.outputWriter(StandardCharsets.UTF_8);
    replies = child.inputReader(StandardCharsets.UTF_8);
    exchange(start, Boolean.class);
  }

  public <T extends Serializable> T call(Call<S, T> call, Class<T> resultType) {
    return exchange(call, resultType);
  }

  private <T> T exchange(Serializable message, Class<T> replyType) {
    try {
      calls.append(encode(message)).append('\n').flush();
      for (String line = replies.readLine(); line != null; line = replies.readLine()) {
        if (line.startsWith(REPLY)) {
          return decode(line.substring(REPLY.length()), replyType);
        }
        progress.println(line);
      }
    } catch (IOException e) {
      throw new BenchException("lost the JVM of " + jdk + ": " + e.getMessage(), e);
    }
    throw new BenchException(
        "the JVM of %s ended with exit code %d".formatted(jdk, child.onExit().join().exitValue()));
  }

  /** The far side. */
  @SuppressWarnings("unchecked") // The near side has matched the calls with the state's type.
  public static void main(String[] args) throws IOException {
    BufferedReader in =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    Object state = decode(Objects.requireNonNull(in.readLine()), Start.class).run();
    System.out.println(REPLY + encode(true));
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      System.out.println(REPLY + encode(decode(line, Call.class).run(state)));
    }
  }

  private static String encode(Serializable value) throws IOException {
    return Base64.getEncoder().encodeToString(Serial.toBytes(value));
  }

  private static <T> T decode(String line, Class<T> type) throws IOException {
    return Serial.fromBytes(Base64.getDecoder().decode(line), type);
  }

  @Override
  public void close() {
    child.destroy();
    child.onExit().join();
  }
}
