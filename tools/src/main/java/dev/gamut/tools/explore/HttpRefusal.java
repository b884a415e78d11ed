package dev.gamut.tools.explore;

/** A request that gets a 4xx status and this message. */
final class HttpRefusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final int status;

  HttpRefusal(int status, String message) {
    super(message);
    this.status = status;
  }
}
