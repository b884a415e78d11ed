package dev.gamut.tools.range;

import dev.gamut.tools.message.Messages;
import dev.gamut.tools.message.UsageException;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Set;
import java.util.TreeSet;

/** Reads the value of {@code --zone}. */
public final class Zones {
  private Zones() {}

  /** A zone by its IANA name or its offset, or a {@link UsageException}. */
  public static ZoneId parse(String name) {
    try {
      return ZoneId.of(name);
    } catch (DateTimeException e) {
      Set<String> known = new TreeSet<>(ZoneId.getAvailableZoneIds());
      for (String id : known) {
        if (id.equalsIgnoreCase(name)) {
          return ZoneId.of(id);
        }
      }
      throw new UsageException(
          "%s: %s is not a time zone such as Europe/Zurich, UTC or +05:30%s"
              .formatted(RangeFlag.ZONE, Messages.quote(name), Messages.suggest(name, known)));
    }
  }
}
