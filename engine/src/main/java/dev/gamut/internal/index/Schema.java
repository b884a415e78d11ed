package dev.gamut.internal.index;

import dev.gamut.internal.storage.Section;
import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.layout.LayoutException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The schema section: the settings of the build and the size of what it made. */
public record Schema(
    Settings settings, boolean weighted, long pointCount, int colorCount, int segmentCount) {
  private static final int AXES = 48;

  public int axisCount() {
    return settings.axes().size();
  }

  SectionBuffer encode() {
    SectionBuffer out = new SectionBuffer().appendLong(pointCount).appendLong(settings.seed());
    out.appendInt(colorCount).appendInt(segmentCount).appendInt(settings.segmentPoints());
    out.appendInt(settings.structures().stream().mapToInt(StructureKind::bit).sum());
    out.appendInt(
            (weighted ? 1 : 0) | (settings.orientation() << 8) | (settings.geo() ? 1 << 16 : 0))
        .appendInt(settings.weightScale())
        .appendInt(settings.gridBytes())
        .appendInt(axisCount());
    for (AxisSpec axis : settings.axes()) {
      out.appendInt(axis.holdsDoubles() ? 1 : 0).appendLong(axis.nanosPerTick());
      appendText(out, axis.name());
    }
    out.appendInt(settings.metadata().size());
    settings
        .metadata()
        .forEach(
            (key, value) -> {
              appendText(out, key);
              appendText(out, value);
            });
    return out;
  }

  private static void appendText(SectionBuffer out, String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    out.appendInt(bytes.length).append(bytes);
  }

  private static String text(Section section, int at) {
    return new String(
        section.getBytes(at + Integer.BYTES, section.getInt(at)), StandardCharsets.UTF_8);
  }

  private static int afterText(Section section, int at) {
    return at + Integer.BYTES + section.getInt(at);
  }

  static Schema decode(Section section) {
    List<AxisSpec> axes = new ArrayList<>();
    int axisCount = field(section, 44, "axis count", 1, Settings.MAX_AXES);
    int at = AXES;
    for (int axis = 0; axis < axisCount; axis++) {
      axes.add(
          new AxisSpec(text(section, at + 12), section.getInt(at) != 0, section.getLong(at + 4)));
      at = afterText(section, at + 12);
    }
    Map<String, String> metadata = new TreeMap<>();
    int entryCount = field(section, at, "metadata count", 0, Settings.MAX_METADATA);
    at += Integer.BYTES;
    for (int entry = 0; entry < entryCount; entry++) {
      int value = afterText(section, at);
      metadata.put(text(section, at), text(section, value));
      at = afterText(section, value);
    }
    Set<StructureKind> structures = EnumSet.allOf(StructureKind.class);
    structures.removeIf(kind -> (section.getInt(28) & kind.bit()) == 0);
    Settings settings =
        new Settings(
            List.copyOf(axes),
            field(section, 36, "weight scale", 0, Settings.MAX_WEIGHT_SCALE),
            structures,
            section.getLong(8),
            field(section, 24, "segment size", 1, Settings.maxSegmentPoints(axisCount)),
            field(section, 40, "grid bytes", 0, Settings.MAX_GRID_BYTES),
            section.getUnsignedByte(33),
            axisCount > 1 && section.getUnsignedByte(34) != 0,
            Collections.unmodifiableMap(metadata));
    return new Schema(
        settings,
        section.getUnsignedByte(32) != 0,
        section.getLong(0),
        field(section, 16, "color count", 0, Rows.Limits.OF_FORMAT.colors()),
        field(section, 20, "segment count", 0, Integer.MAX_VALUE));
  }

  private static int field(Section section, int byteOffset, String name, int min, int max) {
    int value = section.getInt(byteOffset);
    if (value < min || value > max) {
      throw LayoutException.corrupt(
          "section schema", "its " + name + " in " + min + ".." + max, value);
    }
    return value;
  }
}
