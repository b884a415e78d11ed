package dev.gamut.internal.index;

import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.layout.LayoutException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** The dictionary: UTF-8 names in byte order, which is code point order. Thread-safe. */
public final class ColorNames {
  private final ByteBuffer bytes;
  private final int count;

  ColorNames(ByteBuffer bytes, int count) {
    this.bytes = bytes.order(ByteOrder.LITTLE_ENDIAN);
    this.count = count;
    if ((count + 1L) * Integer.BYTES > bytes.limit()) {
      throw LayoutException.corrupt(
          "section color.names", count + " names", bytes.limit() + " bytes");
    }
  }

  static SectionBuffer encode(List<byte[]> sortedNames) {
    SectionBuffer out = new SectionBuffer();
    out.reserve((sortedNames.size() + 1L) * Integer.BYTES);
    out.putInt(0, out.byteLength());
    for (int id = 0; id < sortedNames.size(); id++) {
      assert id == 0 || Arrays.compareUnsigned(sortedNames.get(id - 1), sortedNames.get(id)) < 0;
      out.append(sortedNames.get(id));
      out.putInt((id + 1) * Integer.BYTES, out.byteLength());
    }
    return out;
  }

  /** A copy that outlives the mapping. */
  public ColorNames copyToHeap() {
    return new ColorNames(
        ByteBuffer.allocate(bytes.limit()).put(0, bytes, 0, bytes.limit()), count);
  }

  public String name(int id) {
    return new String(bytes(id), StandardCharsets.UTF_8);
  }

  /** The id of a name, or -1. */
  public int id(String name) {
    byte[] wanted = name.getBytes(StandardCharsets.UTF_8);
    int low = 0;
    int high = Text.isEncodable(name) ? count : 0;
    while (low < high) {
      int middle = (low + high) >>> 1;
      int order = Arrays.compareUnsigned(bytes(middle), wanted);
      if (order == 0) {
        return middle;
      } else if (order < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return -1;
  }

  /** The length of a name in bytes. */
  public int length(int id) {
    int start = start(Objects.checkIndex(id, count));
    int length = Objects.checkIndex(start(id + 1) - start, Text.MAX_BYTES + 1);
    Objects.checkFromIndexSize(start, length, bytes.limit());
    return length;
  }

  /** Copies part of a name. */
  public void copy(int id, int from, byte[] target, int at, int length) {
    bytes.get(start(id) + from, target, at, length);
  }

  private int start(int id) {
    return bytes.getInt(id * Integer.BYTES);
  }

  public byte[] bytes(int id) {
    byte[] name = new byte[length(id)];
    copy(id, 0, name, 0, name.length);
    return name;
  }
}
