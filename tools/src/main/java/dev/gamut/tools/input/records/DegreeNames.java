package dev.gamut.tools.input.records;

import java.util.regex.Pattern;

/** What people call latitude and longitude: lat, Pickup_Longitude, decimalLatitude, geo.lng. */
public final class DegreeNames {
  private static final String BEFORE = "(?:.*[^\\p{L}]|.*\\p{Ll}(?=\\p{Lu}))?";
  private static final String AFTER = "(?:[^\\p{L}].*)?";
  private static final Pattern LATITUDE =
      Pattern.compile("(?i:.*latitude.*)|" + BEFORE + "(?i:lat)" + AFTER);
  private static final Pattern LONGITUDE =
      Pattern.compile("(?i:.*longitude.*)|" + BEFORE + "(?i:lon|lng|long)" + AFTER);

  private DegreeNames() {}

  public static boolean isLatitude(String name) {
    return LATITUDE.matcher(name).matches() && !LONGITUDE.matcher(name).matches();
  }

  public static boolean isLongitude(String name) {
    return LONGITUDE.matcher(name).matches() && !LATITUDE.matcher(name).matches();
  }
}
