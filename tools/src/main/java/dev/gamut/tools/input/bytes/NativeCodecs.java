package dev.gamut.tools.input.bytes;

import com.github.luben.zstd.ZstdInputStream;
import dev.gamut.tools.message.DataException;
import java.io.IOException;
import java.io.InputStream;

/** Snappy and Zstandard, whose libraries unpack native code into the temporary folder. */
public final class NativeCodecs {
  /** As much as {@code zstd --long=31} asks for. */
  private static final int MAX_WINDOW_BITS = 31;

  private NativeCodecs() {}

  static InputStream zstandard(String file, InputStream packed) throws IOException {
    try {
      return new ZstdInputStream(packed).setLongMax(MAX_WINDOW_BITS);
    } catch (LinkageError e) {
      throw unavailable(file, e);
    }
  }

  public static DataException unavailable(String file, Error cause) {
    return new DataException(
        "%s: the code for its compression could not be loaded from %s; name a folder that can hold programs, as in GAMUT_JAVA_OPTS=-Djava.io.tmpdir=DIR (%s)"
            .formatted(
                file,
                System.getProperty("java.io.tmpdir"),
                String.valueOf(cause.getMessage()).lines().findFirst().orElse("")));
  }
}
