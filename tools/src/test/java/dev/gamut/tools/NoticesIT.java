package dev.gamut.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The jars carry the licence, and gamut.jar credits just what it bundles. */
class NoticesIT {
  private static final Path JAR = Path.of(System.getProperty("gamut.jar"));
  private static final String THIRD_PARTY = "META-INF/THIRD-PARTY.txt";
  private static final String FILES = "Files: ";

  /** Gamut's code and page, and what describes the jar. */
  private static final Pattern OWN =
      Pattern.compile(
          "dev/gamut/.*\\.(class|js|css|html|svg)"
              + "|META-INF/(MANIFEST.MF|LICENSE|NOTICE|THIRD-PARTY.txt|maven/.*|services/.*)");

  @ParameterizedTest
  @ValueSource(strings = {"dev.gamut.ColorIndex", "dev.gamut.layout.SectionEntry"})
  void aLibraryCarriesTheLicenceAndNotice(String member) throws Exception {
    Path jar =
        Path.of(Class.forName(member).getProtectionDomain().getCodeSource().getLocation().toURI());
    assertThat(read(jar, "META-INF/LICENSE")).isEqualTo(Files.readString(Path.of("../LICENSE")));
    assertThat(read(jar, "META-INF/NOTICE")).isEqualTo(Files.readString(Path.of("../NOTICE")));
  }

  @Test
  void theCommandLineCarriesTheLicenceAndEveryNotice() throws IOException {
    String notice = Files.readString(Path.of("../NOTICE"));
    assertThat(read(JAR, "META-INF/LICENSE")).isEqualTo(Files.readString(Path.of("../LICENSE")));
    assertThat(read(JAR, "META-INF/NOTICE"))
        .containsOnlyOnce(notice)
        .contains("Jackson JSON processor", "Apache Parquet");
  }

  @Test
  void whatIsBundledIsCreditedAndNothingElse() throws IOException {
    List<String> credited =
        read(JAR, THIRD_PARTY)
            .lines()
            .filter(line -> line.startsWith(FILES))
            .flatMap(line -> Arrays.stream(line.substring(FILES.length()).split(" ")))
            .toList();
    List<String> bundled;
    try (ZipFile jar = new ZipFile(JAR.toFile())) {
      bundled =
          jar.stream()
              .filter(entry -> !entry.isDirectory())
              .map(ZipEntry::getName)
              .filter(name -> !OWN.matcher(name).matches())
              .toList();
    }
    assertThat(bundled)
        .isNotEmpty()
        .filteredOn(name -> credited.stream().noneMatch(name::startsWith))
        .as("bundled, but not in " + THIRD_PARTY)
        .isEmpty();
    assertThat(credited)
        .filteredOn(start -> bundled.stream().noneMatch(name -> name.startsWith(start)))
        .as("in " + THIRD_PARTY + ", but not bundled")
        .isEmpty();
  }

  @Test
  void aLicenceThatMustBeQuotedIs() throws IOException {
    String credits = read(JAR, THIRD_PARTY);
    List<String> named =
        Pattern.compile("(?<=: )(MIT|ISC|BSD-\\d-Clause)")
            .matcher(credits)
            .results()
            .map(MatchResult::group)
            .toList();
    assertThat(credits.lines()).as("the headings of the licences' texts").containsAll(named);
    assertThat(named).isNotEmpty();
  }

  private static String read(Path jar, String name) throws IOException {
    try (FileSystem files = FileSystems.newFileSystem(jar)) {
      return Files.readString(files.getPath(name));
    }
  }
}
