package dev.gamut.tools;

import dev.gamut.tools.message.DataException;
import dev.gamut.tools.message.Messages;
import dev.gamut.tools.message.UsageException;
import dev.gamut.tools.output.Console;
import dev.gamut.tools.output.OutputException;
import dev.gamut.tools.output.Terminal;
import java.io.FileDescriptor;
import java.io.FileOutputStream;

/** The entry point, and the one place where a failure becomes a line and an exit code. */
public final class Main {
  private static final int DONE = 0;
  private static final int BAD_DATA = 1;
  private static final int BAD_USAGE = 2;
  private static final char REPLACEMENT_CHARACTER = 0xFFFD;

  private Main() {}

  public static void main(String[] args) {
    // System.out would hide write errors.
    FileOutputStream out = new FileOutputStream(FileDescriptor.out);
    Console console = new Console(System.in, out, System.err, Terminal::standardErrorColumns);
    System.exit(run(console, args));
  }

  /** Runs one command line and returns its exit code. */
  static int run(Console console, String... args) {
    try {
      try {
        checkLocale(args);
        QueryCommand query = PlainQuery.parse(args);
        if (query == null) {
          Commands.execute(console, args);
        } else {
          query.run(console);
        }
      } finally {
        console.out().flush();
      }
      return DONE;
    } catch (UsageException e) {
      fail(console, BAD_USAGE, String.valueOf(e.getMessage()));
      e.help().forEach(console::note);
      return BAD_USAGE;
    } catch (DataException e) {
      return fail(console, BAD_DATA, String.valueOf(e.getMessage()));
    } catch (OutputException e) {
      return e.isClosedPipe()
          ? DONE
          : fail(console, BAD_DATA, "standard output: " + e.getMessage());
    } catch (RuntimeException | Error e) {
      return fail(console, BAD_DATA, unexpected(e));
    }
  }

  /** The JVM decodes arguments by the locale, and replaces the bytes that it does not allow. */
  private static void checkLocale(String[] args) {
    String encoding = System.getProperty("sun.jnu.encoding", "UTF-8");
    for (String arg : args) {
      if (arg.indexOf(REPLACEMENT_CHARACTER) >= 0 && !encoding.equals("UTF-8")) {
        throw new UsageException(
            "%s cannot be read under this locale, whose encoding is %s; try LC_ALL=C.UTF-8"
                .formatted(Messages.quote(arg), encoding));
      }
    }
  }

  private static String unexpected(Throwable failure) {
    // A worker thread's error arrives wrapped.
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        return ("out of memory with a heap of %s MiB; allow more, as in GAMUT_JAVA_OPTS=-Xmx8g or"
                + " java -Xmx8g -jar gamut.jar, or build with a lower --segment-points")
            .formatted(Runtime.getRuntime().maxMemory() >> 20);
      }
    }
    StackTraceElement[] frames = failure.getStackTrace();
    return "internal error: " + failure + (frames.length == 0 ? "" : " in " + frames[0]);
  }

  private static int fail(Console console, int exitCode, String message) {
    console.note("gamut: " + message);
    return exitCode;
  }
}
