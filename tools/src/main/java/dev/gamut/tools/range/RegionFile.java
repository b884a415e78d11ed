package dev.gamut.tools.range;

import dev.gamut.tools.geojson.Feature;
import dev.gamut.tools.geojson.GeoJsonException;
import dev.gamut.tools.geojson.GeoJsonReader;
import dev.gamut.tools.input.bytes.TextInput;
import dev.gamut.tools.message.DataException;
import dev.gamut.tools.message.Messages;
import dev.gamut.tools.message.UsageException;
import dev.gamut.tools.output.Console;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the GeoJSON file of {@code --regions}. */
public final class RegionFile {
  private final FeatureOutlines outlines = new FeatureOutlines();
  private final List<NamedRegion> regions = new ArrayList<>();
  private final String source;
  private final RegionLabels labels;

  private RegionFile(Path file, @Nullable String labelProperty) {
    source = "--regions " + file;
    labels = new RegionLabels(labelProperty);
  }

  /** A region for each feature, in the file's order. One without a polygon holds nothing. */
  public static List<NamedRegion> read(
      Path file, @Nullable String labelProperty, boolean geo, Console console) {
    RegionFile reading = new RegionFile(file, labelProperty);
    try (BufferedReader text = TextInput.open(file, console.in(), null)) {
      GeoJsonReader.read(text, geo, reading::add);
      List<String> remarks = new ArrayList<>(reading.outlines.remarks());
      remarks.addAll(reading.labels.remarks());
      remarks.forEach(remark -> console.warn(reading.source + ": " + remark));
      return reading.regions;
    } catch (GeoJsonException | UsageException e) {
      throw new UsageException(reading.source + ": " + e.getMessage());
    } catch (IOException e) {
      throw new DataException(TextInput.name(file), e);
    }
  }

  private void add(Feature feature) {
    String label = labels.of(feature);
    String place = "feature " + feature.number() + " (" + Messages.quote(label) + ")";
    String cited = source + ": " + place;
    outlines.add(feature);
    try {
      Condition outline = PolygonCondition.of(cited, outlines.takeWkt(), List.of());
      regions.add(new NamedRegion(label, new CitedCondition(cited, true, outline)));
    } catch (UsageException e) {
      throw new UsageException(place + ": " + e.getMessage());
    }
  }
}
