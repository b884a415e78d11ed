package dev.gamut.tools;

import dev.gamut.tools.message.DataException;
import dev.gamut.tools.output.Console;
import dev.gamut.tools.range.ShellWords;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs real commands and prints each as it can be pasted. Its files stay for that purpose. */
@Command(
    name = "demo",
    description = "Index the world's large cities and run a few queries.",
    footer = {"", "Example:", "  gamut demo --dir demo"})
final class DemoCommand implements Action {
  private static final String DATA = "geonames-cities.csv";
  private static final String CREDIT = "geonames-credit.txt";

  @Option(
      names = "--dir",
      paramLabel = "DIR",
      defaultValue = "${sys:gamut.demo.dir}",
      description = "Where to leave the data and the index.")
  @Nullable Path folder;

  @Override
  public void run(Console console) {
    Path home = unpack();
    String data = ShellWords.quote(home.resolve(DATA).toString());
    String index = ShellWords.quote(home.resolve("cities.gamut").toString());
    console.out().append("Cities of 100,000 people or more, from GeoNames (CC BY 4.0).\n");
    show(
        console,
        "Index them by position, colored by country and weighted by population.",
        "build %s -o %s --geo --axes lat,lon --color country --weight population"
            .formatted(data, index));
    show(
        console,
        "Which countries have large cities around the Alps, how many, and how many people in them?",
        "count " + index + " --where lat=44..49 --where lon=4..17");
    show(console, "And within 200 km of Basel?", "count " + index + " --near 47.56,7.59,200000");
    show(
        console,
        "Which five have the most south of the equator?",
        "count " + index + " --where lat=..0 --top 5");
    show(
        console,
        "Which have any north of the 60th parallel?",
        "colors " + index + " --where lat=60..");
    show(
        console,
        "How many have one in the tropics, and how was that found?",
        "distinct " + index + " --where lat=-23.44..23.44 --format json --explain");
    console.out().append("\nThe index is still there: paste any command and change its bounds.\n");
    console
        .out()
        .append(
            "Or see it on a map, in your browser:\n"
                + ShellWords.program()
                + " explore "
                + index
                + "\n");
  }

  private static void show(Console console, String question, String arguments) {
    console
        .out()
        .append("\n# " + question + "\n" + ShellWords.program() + " " + arguments + "\n")
        .flush();
    Commands.execute(console, ShellWords.split(arguments).toArray(String[]::new));
    console.out().flush();
  }

  /** Copies the data out of the jar, and returns its folder by the shortest path. */
  private Path unpack() {
    try {
      Path home =
          folder == null
              ? Files.createTempDirectory("gamut-demo")
              : Files.createDirectories(folder);
      for (String name : List.of(DATA, CREDIT)) {
        try (InputStream resource = DemoCommand.class.getResourceAsStream("demo/" + name)) {
          Files.copy(
              Objects.requireNonNull(resource),
              home.resolve(name),
              StandardCopyOption.REPLACE_EXISTING);
        }
      }
      Path here = Path.of("").toAbsolutePath();
      return home.startsWith(here) ? here.relativize(home) : home;
    } catch (IOException e) {
      throw new DataException(Objects.toString(folder, "the temporary folder"), e);
    }
  }
}
