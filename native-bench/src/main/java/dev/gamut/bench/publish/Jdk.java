package dev.gamut.bench.publish;

import dev.gamut.bench.report.Machine;
import java.io.Serializable;

/** A JDK as its own JVM reports it. */
public record Jdk(int release, String description) implements Serializable {
  static Jdk running() {
    return new Jdk(Runtime.version().feature(), Machine.jvm());
  }

  @Override
  public String toString() {
    return "Java " + release;
  }
}
