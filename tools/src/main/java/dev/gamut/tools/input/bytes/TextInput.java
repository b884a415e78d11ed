package dev.gamut.tools.input.bytes;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** The one place where bytes become text: gzip, byte-order marks and encodings end here. */
public final class TextInput {
  /**
   * Stands for bytes that the encoding does not allow. No valid text holds a lone surrogate, so the
   * fault can be reported later with its line, and is no fault in a column that goes unused.
   */
  private static final char UNDECODABLE = 0xDFFF;

  /** Bounds rows and so fields, which makes an unclosed quote a quick error in any file. */
  public static final int MAX_ROW_CHARS = 1 << 24;

  public static final int PEEK_CHARS = 1 << 20;
  private static final int SIGNATURE_BYTES = 4;
  private static final String GZIP_SIGNATURE = "1f8b";
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private TextInput() {}

  /** What messages call this input. */
  public static String name(Path file) {
    return isStandardInput(file) ? "standard input" : file.toString();
  }

  /** Whether the argument is {@code -}. */
  public static boolean isStandardInput(Path file) {
    return file.toString().equals("-");
  }

  /** Opens a file as text. A byte-order mark outranks the given encoding; UTF-8 is the default. */
  public static BufferedReader open(Path file, InputStream stdin, @Nullable Charset encoding)
      throws IOException {
    InputStream source = bytes(file, stdin);
    try {
      return withoutMark(decode(source, encoding));
    } catch (IOException e) {
      source.close();
      throw e;
    }
  }

  public static InputStream bytes(Path file, InputStream stdin) throws IOException {
    return isStandardInput(file) ? stdin : Files.newInputStream(file);
  }

  /** A {@link Utf8Reader} unless the user or the first bytes name an encoding. */
  public static Reader decode(InputStream source, @Nullable Charset encoding) throws IOException {
    Peekable bytes = new Peekable(source);
    if (bytes.signature().startsWith(GZIP_SIGNATURE)) {
      bytes = new Peekable(new WholeGzipStream(bytes));
    }
    Charset charset = charset(bytes.signature(), encoding);
    return charset == null ? new Utf8Reader(bytes) : new InputStreamReader(bytes, decoder(charset));
  }

  public static String decode(byte[] bytes, Charset encoding) {
    try {
      return decoder(encoding).decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      throw new AssertionError("the decoder replaces what it cannot read", e);
    }
  }

  private static CharsetDecoder decoder(Charset encoding) {
    return encoding
        .newDecoder()
        .onMalformedInput(CodingErrorAction.REPLACE)
        .onUnmappableCharacter(CodingErrorAction.REPLACE)
        .replaceWith(String.valueOf(UNDECODABLE));
  }

  public static BufferedReader withoutMark(Reader decoded) throws IOException {
    BufferedReader text = new BufferedReader(decoded);
    text.mark(1);
    if (text.read() != BYTE_ORDER_MARK) {
      text.reset();
    }
    return text;
  }

  /** The start of the text, left unread. */
  public static String peek(BufferedReader text) throws IOException {
    CharBuffer start = CharBuffer.allocate(PEEK_CHARS);
    text.mark(PEEK_CHARS + 1);
    int count = 0;
    while (count >= 0 && start.hasRemaining()) {
      count = text.read(start);
    }
    text.reset();
    return start.flip().toString();
  }

  /** Whether some of the bytes behind this text were not valid in their encoding. */
  public static boolean isUndecodable(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isSurrogate(text.charAt(i))) {
        return text.codePoints().anyMatch(c -> Character.getType(c) == Character.SURROGATE);
      }
    }
    return false;
  }

  /** Each signature is the byte-order mark in that encoding. */
  private static @Nullable Charset charset(String signature, @Nullable Charset given) {
    if (signature.startsWith("efbbbf")) {
      return UTF_8;
    } else if (signature.equals("fffe0000")) {
      return Charset.forName("UTF-32LE");
    } else if (signature.equals("0000feff")) {
      return Charset.forName("UTF-32BE");
    } else if (signature.startsWith("fffe")) {
      return UTF_16LE;
    } else if (signature.startsWith("feff")) {
      return UTF_16BE;
    } else if (given != null) {
      return given;
    }
    // Without a mark, UTF-16 shows in the zero half of each Latin letter.
    return signature.matches("..00..00")
        ? UTF_16LE
        : signature.matches("00..00..") ? UTF_16BE : null;
  }

  private static final class Peekable extends PushbackInputStream {
    Peekable(InputStream source) {
      super(source, SIGNATURE_BYTES);
    }

    /** The first bytes in hexadecimal, left unread. */
    String signature() throws IOException {
      byte[] start = readNBytes(SIGNATURE_BYTES);
      unread(start);
      return HexFormat.of().formatHex(start);
    }
  }
}
