package dev.gamut.bench.harness;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Serializable;

/** Work that can be sent to another JVM. */
public interface Job<T extends Serializable> extends Serializable {
  T run(PrintWriter progress) throws IOException;
}
