package dev.gamut.tools;

import dev.gamut.Structure;
import dev.gamut.tools.output.Format;
import dev.gamut.tools.range.RangeFlag;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads a query's arguments if they are plainly right. Anything else is left to picocli, and so is
 * every message.
 *
 * <p>Starting picocli is what this spares: {@code gamut count} on the demo's index takes 273 ms
 * this way and 438 ms through picocli (medians of 41 alternating runs, Java 17 on two shared
 * cores).
 */
final class PlainQuery {
  private PlainQuery() {}

  /** The command for {@code COMMAND FILE FLAG...}, or null. */
  static @Nullable QueryCommand parse(String... args) {
    QueryCommand command = args.length < 2 ? null : named(args[0]);
    if (command == null || args[1].startsWith("-")) {
      return null;
    }
    try {
      command.file.path = Path.of(args[1]);
      Deque<String> rest = new ArrayDeque<>(List.of(args).subList(2, args.length));
      return readFlags(command, rest) ? command : null;
    } catch (IllegalArgumentException badValue) {
      return null;
    }
  }

  private static @Nullable QueryCommand named(String name) {
    return switch (name) {
      case "count" -> new CountCommand();
      case "colors" -> new ColorsCommand();
      case "distinct" -> new DistinctCommand();
      case "total" -> new TotalCommand();
      case "rows" -> new RowsCommand();
      default -> null;
    };
  }

  private static boolean readFlags(QueryCommand command, Deque<String> rest) {
    Set<String> seen = new HashSet<>();
    while (!rest.isEmpty()) {
      String word = rest.remove();
      String[] parts = word.split("=", 2);
      if (!seen.add(parts[0]) && !parts[0].equals("--where") && !parts[0].equals("--only")) {
        return false;
      }
      if (word.equals("--raw")) {
        command.raw = true;
      } else if (word.equals("--explain")) {
        command.explain = true;
      } else if (word.equals(RangeFlag.SHORT_EDGES)) {
        command.range.shortEdges = true;
      } else {
        String value = parts.length == 2 ? parts[1] : rest.poll();
        if (value == null || !isPlain(value) || !set(command, parts[0], value)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether the value could not be taken for a flag. */
  private static boolean isPlain(String value) {
    return value.startsWith("-")
        ? value.length() == 1 || Character.isDigit(value.charAt(1))
        : !value.isEmpty();
  }

  private static boolean set(QueryCommand command, String flag, String value) {
    switch (flag) {
      case "--where" -> command.range.where.add(value);
      case "--only" -> command.range.only.add(value);
      case RangeFlag.ZONE -> command.range.zone = value;
      case "--circle" -> command.range.circle(value);
      case "--halfspace" -> command.range.halfspace(value);
      case "--near" -> command.range.near(value);
      case "--polygon" -> command.range.polygon(value);
      case "--queries" -> command.queries = Path.of(value);
      case "--regions" -> command.regions = Path.of(value);
      case "--label" -> command.label = value;
      case "--format" -> command.format = Format.valueOf(value.toUpperCase(Locale.ROOT));
      case "--using" -> command.using = Structure.named(value);
      default -> {
        if (flag.equals("--top") && command instanceof CountCommand count) {
          count.top = Integer.parseInt(value);
        } else if (flag.equals("--by") && command instanceof BucketedCommand bucketed) {
          bucketed.by = value;
        } else if (flag.equals("--limit") && command instanceof RowsCommand rows) {
          rows.limit = Long.parseLong(value);
        } else {
          return false;
        }
      }
    }
    return true;
  }
}
