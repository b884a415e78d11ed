package dev.gamut.bench;

import java.io.IOException;
import java.io.Serializable;

/** Work that can be sent to another JVM. What it prints there is passed on as progress. */
public interface Job<T extends Serializable> extends Serializable {
  T run() throws IOException;
}
