package dev.gamut.tools.range;

import dev.gamut.tools.geojson.Feature;
import dev.gamut.tools.input.dialect.ColumnNames;
import dev.gamut.tools.message.Messages;
import dev.gamut.tools.message.UsageException;
import dev.gamut.tools.value.TypedText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Labels the features of {@code --regions}, and notes labels that are missing or repeated. */
final class RegionLabels {
  private static final String USUAL_PROPERTY = "name";
  private static final String ID = "id";

  private final @Nullable String chosen;
  private final Set<String> propertyNames = new LinkedHashSet<>();
  private final Map<String, Long> firstFeatureByLabel = new HashMap<>();
  private long labelledCount;
  private long unlabelledCount;
  private long firstUnlabelled;
  private @Nullable String firstRepeat;

  /** Without a chosen property, a label is the name or else the id. */
  RegionLabels(@Nullable String chosen) {
    this.chosen = chosen;
  }

  /** The label, or for want of one the feature's number. */
  String of(Feature feature) {
    propertyNames.addAll(feature.properties().keySet());
    String label = property(feature, chosen == null ? USUAL_PROPERTY : chosen);
    if (label == null && (chosen == null || chosen.equals(ID))) {
      label = feature.id();
    }
    if (label != null) {
      labelledCount++;
    } else {
      label = Long.toString(feature.number());
      firstUnlabelled = unlabelledCount++ == 0 ? feature.number() : firstUnlabelled;
    }
    Long earlier = firstFeatureByLabel.putIfAbsent(label, feature.number());
    if (earlier != null && firstRepeat == null) {
      firstRepeat =
          "features %s and %s are both labelled %s; each has its own answer"
              .formatted(earlier, feature.number(), Messages.quote(label));
    }
    return label;
  }

  /** The warnings for the whole file, or a {@link UsageException} if the choice labels nothing. */
  List<String> remarks() {
    if (chosen != null && labelledCount == 0 && unlabelledCount > 0) {
      throw new UsageException(
          "no feature has a value for --label %s; they have%s%s"
              .formatted(
                  Messages.quote(chosen),
                  propertyNames.isEmpty() ? " none" : ": " + ColumnNames.list(propertyNames),
                  Messages.suggest(chosen, propertyNames)));
    }
    List<String> remarks = new ArrayList<>();
    if (labelledCount > 0 && unlabelledCount > 0) {
      remarks.add(
          "feature %s has no %s, so its number is its label (%s in all)"
              .formatted(
                  firstUnlabelled,
                  Messages.quote(chosen == null ? USUAL_PROPERTY : chosen),
                  Messages.count(unlabelledCount, "such feature")));
    }
    if (firstRepeat != null) {
      remarks.add(firstRepeat);
    }
    return remarks;
  }

  private static @Nullable String property(Feature feature, String name) {
    List<String> names = List.copyOf(feature.properties().keySet());
    int[] found = TypedText.find(name, names);
    return found.length == 0 ? null : feature.properties().get(names.get(found[0]));
  }
}
