package dev.gamut.tools.explore;

import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.net.HttpURLConnection.HTTP_OK;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The page's files, which are all in the jar. */
final class PageFiles {
  private static final Pattern OWN_FILE = Pattern.compile("/[a-z]+\\.(html|css|js|json|svg)");

  private static final String D3 = "META-INF/resources/webjars/d3/7.9.0/dist/d3.min.js";

  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html; charset=utf-8",
          "css", "text/css; charset=utf-8",
          "js", "text/javascript; charset=utf-8",
          "json", "application/json",
          "svg", "image/svg+xml");

  private PageFiles() {}

  static void send(String requested, Reply reply) throws IOException {
    String path = requested.equals("/") ? "/index.html" : requested;
    try (InputStream content = open(path)) {
      if (content == null) {
        throw new HttpRefusal(HTTP_NOT_FOUND, "no such file");
      }
      String type = Objects.requireNonNull(TYPES.get(path.substring(path.lastIndexOf('.') + 1)));
      reply.bytes(HTTP_OK, type, content.readAllBytes());
    }
  }

  private static @Nullable InputStream open(String path) {
    if (path.equals("/d3.js")) {
      return PageFiles.class.getClassLoader().getResourceAsStream(D3);
    }
    return OWN_FILE.matcher(path).matches()
        ? PageFiles.class.getResourceAsStream("page" + path)
        : null;
  }
}
