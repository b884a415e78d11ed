package dev.gamut.tools.explore;

import static java.net.HttpURLConnection.HTTP_BAD_METHOD;
import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.net.HttpURLConnection.HTTP_ENTITY_TOO_LARGE;
import static java.net.HttpURLConnection.HTTP_FORBIDDEN;
import static java.net.HttpURLConnection.HTTP_INTERNAL_ERROR;
import static java.net.HttpURLConnection.HTTP_REQ_TOO_LONG;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.gamut.tools.message.UsageException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Serves the page and one index, for reading, to this machine alone. */
public final class ExploreServer implements AutoCloseable {
  private static final String LOOPBACK = "127.0.0.1";
  private static final int MAX_URL_CHARS = 1 << 16;

  /** As many as a browser has connections, and a few for another tab. */
  private static final int THREADS = 8;

  /**
   * Another name may be a foreign site's, pointed at this machine to read the answers. Any port
   * will do, since it may be forwarded.
   */
  private static final Pattern OWN_HOST =
      Pattern.compile("(?i)(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d{1,5})?");

  private static final Map<String, String> HEADERS =
      Map.of(
          "Content-Security-Policy",
          "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
          "Cross-Origin-Resource-Policy",
          "same-origin",
          "X-Content-Type-Options",
          "nosniff",
          "Referrer-Policy",
          "no-referrer",
          "Cache-Control",
          "no-store");

  private final FollowedFile file;
  private final Consumer<String> warnings;
  private final HttpServer server;
  private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);

  /** Port 0 takes a free one. */
  public ExploreServer(FollowedFile file, int port, Consumer<String> warnings) throws IOException {
    // Without this, each small answer waits 40 ms for an acknowledgement.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    // The seconds after which a client that stalls gives its thread back.
    System.setProperty("sun.net.httpserver.maxReqTime", "30");
    System.setProperty("sun.net.httpserver.maxRspTime", "600");
    this.file = file;
    this.warnings = warnings;
    // Not getLoopbackAddress, which may be ::1.
    InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    server = HttpServer.create(new InetSocketAddress(loopback, port), 0);
    server.setExecutor(threads);
    server.createContext("/", this::handle);
    file.read(Rehearsal::run);
    server.start();
  }

  public URI address() {
    return URI.create("http://" + LOOPBACK + ":" + server.getAddress().getPort() + "/");
  }

  private void handle(HttpExchange exchange) throws IOException {
    Reply reply = new Reply(exchange);
    HEADERS.forEach(exchange.getResponseHeaders()::set);
    try (exchange) {
      try {
        check(exchange);
        String path = exchange.getRequestURI().getRawPath();
        if (path.startsWith(ApiRoutes.PREFIX)) {
          checkSite(exchange.getRequestHeaders());
          UrlParameters parameters = new UrlParameters(exchange.getRequestURI().getRawQuery());
          file.read(served -> new ApiRoutes(served, parameters, reply).answer(path));
        } else {
          PageFiles.send(path, reply);
        }
      } catch (HttpRefusal refusal) {
        reply.error(refusal.status, String.valueOf(refusal.getMessage()));
      } catch (UsageException badRange) {
        reply.error(HTTP_BAD_REQUEST, String.valueOf(badRange.getMessage()));
      } catch (RuntimeException e) {
        warnings.accept("a request failed: " + e);
        reply.error(HTTP_INTERNAL_ERROR, "internal error: " + e);
      }
    }
  }

  private static void check(HttpExchange exchange) {
    Headers headers = exchange.getRequestHeaders();
    List<String> hosts = headers.getOrDefault("Host", List.of());
    String authority = exchange.getRequestURI().getRawAuthority();
    if (hosts.size() != 1
        || !OWN_HOST.matcher(hosts.get(0)).matches()
        || (authority != null && !OWN_HOST.matcher(authority).matches())) {
      throw new HttpRefusal(HTTP_FORBIDDEN, "the Host must be localhost or " + LOOPBACK);
    }
    if (!Set.of("GET", "HEAD").contains(exchange.getRequestMethod())) {
      exchange.getResponseHeaders().set("Allow", "GET, HEAD");
      throw new HttpRefusal(HTTP_BAD_METHOD, "this server only reads; use GET");
    }
    if (headers.containsKey("Transfer-Encoding")
        || !Objects.requireNonNullElse(headers.getFirst("Content-Length"), "0").equals("0")) {
      throw new HttpRefusal(HTTP_ENTITY_TOO_LARGE, "a request has no body");
    }
    if (exchange.getRequestURI().toString().length() > MAX_URL_CHARS) {
      throw new HttpRefusal(
          HTTP_REQ_TOO_LONG, "a URL has at most " + MAX_URL_CHARS + " characters");
    }
  }

  /** Another site could not read an answer, but could time it. */
  private static void checkSite(Headers headers) {
    String site = headers.getFirst("Sec-Fetch-Site");
    if (site != null && !site.equals("same-origin") && !site.equals("none")) {
      throw new HttpRefusal(HTTP_FORBIDDEN, "other sites may not ask");
    }
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdown();
  }
}
