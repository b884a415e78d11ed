package dev.gamut.spark;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** One point on its way from a row to a builder. */
final class CodedPoint {
  private final long[] keys;
  private final long weight;
  private final byte[] color;

  CodedPoint(long[] keys, long weight, byte[] color) {
    this.keys = keys;
    this.weight = weight;
    this.color = color;
  }

  static CodedPoint read(ByteBuffer in, int axisCount) {
    long[] keys = new long[axisCount];
    Arrays.setAll(keys, axis -> in.getLong());
    long weight = in.getLong();
    byte[] color = new byte[in.getChar()];
    in.get(color);
    return new CodedPoint(keys, weight, color);
  }

  void writeTo(ByteBuffer out) {
    for (long key : keys) {
      out.putLong(key);
    }
    out.putLong(weight).putChar((char) color.length).put(color);
  }

  int byteCount() {
    return Long.BYTES * (keys.length + 1) + Character.BYTES + color.length;
  }

  long key(int axis) {
    return keys[axis];
  }

  long weight() {
    return weight;
  }

  String color() {
    return new String(color, StandardCharsets.UTF_8);
  }

  /** The keys, and then the {@link #fingerprint}. */
  long[] asSample() {
    long[] sample = Arrays.copyOf(keys, keys.length + 1);
    sample[keys.length] = fingerprint();
    return sample;
  }

  /** A hash of everything in the point. */
  long fingerprint() {
    long hash = mix(0, weight);
    for (long key : keys) {
      hash = mix(hash, key);
    }
    for (byte each : color) {
      hash = mix(hash, each);
    }
    return hash;
  }

  /** One step of SplitMix64. */
  static long mix(long hash, long value) {
    long bits = (hash ^ value) + 0x9E3779B97F4A7C15L;
    bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    return bits ^ (bits >>> 31);
  }
}
