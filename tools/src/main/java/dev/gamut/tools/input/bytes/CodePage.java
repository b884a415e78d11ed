package dev.gamut.tools.input.bytes;

import dev.gamut.tools.message.DataException;
import dev.gamut.tools.message.Messages;
import java.io.Reader;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides, for one input of unknown encoding, whether cells that are not UTF-8 are Windows-1252.
 * Bytes in columns that go unused need no decision.
 */
public final class CodePage {
  public static final String ADVICE =
      "name the file's encoding, as in --encoding windows-1250, or save it as UTF-8";

  private final @Nullable Utf8Reader reader;

  /** The place and value of the first cell that was read as Windows-1252. */
  private @Nullable String example;

  public CodePage(Reader text) {
    reader = text instanceof Utf8Reader undeclared ? undeclared : null;
  }

  /** Whether any cell so far can need {@link #decode}. */
  public boolean isNeeded() {
    return reader != null && reader.sawStrayByte();
  }

  public String decode(String cell, Supplier<String> place) {
    if (!TextInput.isUndecodable(cell)) {
      return cell;
    }
    String decoded = Windows1252.decode(cell);
    if (example == null) {
      example = place.get() + Messages.quote(decoded);
    }
    refuseMixture();
    if (!Windows1252.isPlausible(decoded)) {
      throw new DataException(
          "%s%s is not UTF-8, and does not look like Windows-1252; %s"
              .formatted(place.get(), Messages.quote(decoded), ADVICE));
    }
    return decoded;
  }

  /** Ends the input. No test can tell every code page from this one, so the user gets to see. */
  public void finish(Consumer<String> warnings) {
    if (example != null) {
      refuseMixture();
      warnings.accept(
          example
              + " is not UTF-8, so the file was read as Windows-1252; if that is wrong, add --encoding");
    }
  }

  private void refuseMixture() {
    if (reader != null && reader.sawMultibyte()) {
      throw new DataException(
          example
              + " is not UTF-8, though other text in the file is; mend the mixture, or "
              + ADVICE);
    }
  }
}
