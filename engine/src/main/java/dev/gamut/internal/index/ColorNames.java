package dev.gamut.internal.index;

import dev.gamut.internal.storage.Section;
import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.layout.LayoutException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** The dictionary: UTF-8 names in byte order, which is code point order. Thread-safe. */
public final class ColorNames {
  private final Section section;
  private final int count;

  ColorNames(Section section, int count) {
    this.section = section;
    this.count = count;
    if ((count + 1L) * Integer.BYTES > section.byteLength()) {
      throw LayoutException.corrupt(
          "section color.names", count + " names", section.byteLength() + " bytes");
    }
  }

  static SectionBuffer encode(List<byte[]> sortedNames) {
    SectionBuffer out = new SectionBuffer();
    out.reserve((sortedNames.size() + 1L) * Integer.BYTES);
    out.putInt(0, out.byteLength());
    for (int id = 0; id < sortedNames.size(); id++) {
      out.append(sortedNames.get(id));
      out.putInt((id + 1) * Integer.BYTES, out.byteLength());
    }
    return out;
  }

  /** Whether UTF-8 can hold the text, that is, whether all its surrogates are paired. */
  public static boolean isEncodable(String text) {
    return text.codePoints()
        .noneMatch(c -> c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE);
  }

  public String name(int id) {
    return new String(bytes(id), StandardCharsets.UTF_8);
  }

  /** The id of a name, or -1. */
  public int id(String name) {
    byte[] wanted = name.getBytes(StandardCharsets.UTF_8);
    int low = 0;
    int high = isEncodable(name) ? count : 0;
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

  private byte[] bytes(int id) {
    int start = section.getInt(id * Integer.BYTES);
    return section.getBytes(start, section.getInt((id + 1) * Integer.BYTES) - start);
  }
}
