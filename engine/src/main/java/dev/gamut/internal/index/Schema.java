package dev.gamut.internal.index;

import dev.gamut.internal.storage.Section;
import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.structure.AxisSpec;
import dev.gamut.internal.structure.BaseFormat;
import dev.gamut.internal.structure.Catalog;
import dev.gamut.internal.structure.Settings;
import dev.gamut.internal.structure.StructureFormat;
import dev.gamut.layout.LayoutException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The schema section: the settings of the build and the size of what it made. */
public record Schema(
    Settings settings, boolean weighted, long pointCount, int colorCount, int segmentCount) {
  // The offsets of the fields.
  private static final int POINT_COUNT = 0;
  private static final int SEED = 8;
  private static final int COLOR_COUNT = 16;
  private static final int SEGMENT_COUNT = 20;
  private static final int SEGMENT_POINTS = 24;
  private static final int STRUCTURES = 28;
  private static final int WEIGHTED = 32;
  private static final int ORIENTATION = 33;
  private static final int GEO = 34;
  private static final int WEIGHT_SCALE = 36;
  private static final int GRID_BYTES = 40;
  private static final int AXIS_COUNT = 44;
  private static final int AXES = 48;

  // And of those of an axis, after its type.
  private static final int AXIS_UNIT = 4;
  private static final int AXIS_NAME = 12;

  public int axisCount() {
    return settings.axes().size();
  }

  SectionBuffer encode() {
    SectionBuffer out = new SectionBuffer();
    out.reserve(AXES);
    out.putLong(POINT_COUNT, pointCount);
    out.putLong(SEED, settings.seed());
    out.putInt(COLOR_COUNT, colorCount);
    out.putInt(SEGMENT_COUNT, segmentCount);
    out.putInt(SEGMENT_POINTS, settings.segmentPoints());
    out.putInt(
        STRUCTURES, settings.structures().stream().mapToInt(format -> 1 << format.number()).sum());
    out.putUnsigned(WEIGHTED, weighted ? 1 : 0, 1);
    out.putUnsigned(ORIENTATION, settings.orientation(), 1);
    out.putUnsigned(GEO, settings.geo() ? 1 : 0, 1);
    out.putInt(WEIGHT_SCALE, settings.weightScale());
    out.putInt(GRID_BYTES, settings.gridBytes());
    out.putInt(AXIS_COUNT, axisCount());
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

  static Schema decode(Section section, Catalog catalog) {
    List<AxisSpec> axes = new ArrayList<>();
    int axisCount = field(section, AXIS_COUNT, "axis count", 1, Settings.MAX_AXES);
    int at = AXES;
    for (int axis = 0; axis < axisCount; axis++) {
      axes.add(
          new AxisSpec(
              text(section, at + AXIS_NAME),
              section.getInt(at) != 0,
              section.getLong(at + AXIS_UNIT)));
      at = afterText(section, at + AXIS_NAME);
    }
    Map<String, String> metadata = new TreeMap<>();
    int entryCount = field(section, at, "metadata count", 0, Settings.MAX_METADATA);
    at += Integer.BYTES;
    for (int entry = 0; entry < entryCount; entry++) {
      int value = afterText(section, at);
      metadata.put(text(section, at), text(section, value));
      at = afterText(section, value);
    }
    List<StructureFormat> structures = catalog.formats();
    structures.removeIf(
        format ->
            !(format instanceof BaseFormat)
                && (section.getInt(STRUCTURES) & (1 << format.number())) == 0);
    Settings settings =
        new Settings(
            List.copyOf(axes),
            field(section, WEIGHT_SCALE, "weight scale", 0, Settings.MAX_WEIGHT_SCALE),
            structures,
            section.getLong(SEED),
            field(section, SEGMENT_POINTS, "segment size", 1, Settings.maxSegmentPoints(axisCount)),
            field(section, GRID_BYTES, "grid bytes", 0, Settings.MAX_GRID_BYTES),
            section.getUnsignedByte(ORIENTATION),
            axisCount > 1 && section.getUnsignedByte(GEO) != 0,
            Collections.unmodifiableMap(metadata));
    return new Schema(
        settings,
        section.getUnsignedByte(WEIGHTED) != 0,
        section.getLong(POINT_COUNT),
        field(section, COLOR_COUNT, "color count", 0, Rows.Limits.OF_FORMAT.colors()),
        field(section, SEGMENT_COUNT, "segment count", 0, Integer.MAX_VALUE));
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
