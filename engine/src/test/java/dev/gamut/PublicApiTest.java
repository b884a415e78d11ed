package dev.gamut;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedSet;
import java.util.TreeSet;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

/** Holds the compiled classes to the committed listing of the public API. */
class PublicApiTest {
  private static final Path LISTING = Path.of("public-api.txt");

  private static final String REMOVED =
      """
      These lines of engine/public-api.txt are no longer true of the classes. Removing or \
      changing a public name breaks programs built on a release: put it back, and add the new \
      form beside it. Only a line that was never released may be deleted, by hand.
      %s""";

  private static final String ADDED =
      """
      These are public but not in engine/public-api.txt. Once released they stay for good. If \
      that is meant, accept them and commit the file:
        mvn -q -pl engine -am test -Dtest=PublicApiTest -Dsurefire.failIfNoSpecifiedTests=false \
      -Dgamut.api.accept=true
      %s""";

  @Test
  void theClassesMatchTheListing() throws Exception {
    SortedSet<String> compiled = ApiListing.ofEngine();
    SortedSet<String> listed = new TreeSet<>(Files.readAllLines(LISTING));
    if (Boolean.getBoolean("gamut.api.accept")) {
      listed.addAll(compiled);
      Files.writeString(LISTING, String.join("\n", listed) + "\n");
    }
    assertWithin(listed, compiled, REMOVED);
    assertWithin(compiled, listed, ADDED);
  }

  private static void assertWithin(SortedSet<String> some, SortedSet<String> all, String message) {
    SortedSet<String> rest = new TreeSet<>(some);
    rest.removeAll(all);
    assertThat(rest).withFailMessage(message, String.join("\n", rest)).isEmpty();
  }

  @Test
  void noInternalTypeIsInAPublicSignature() throws Exception {
    assertThat(ApiListing.ofEngine())
        .hasSizeGreaterThan(100)
        .filteredOn(line -> line.matches(".*dev\\.gamut\\.(internal|layout).*"))
        .isEmpty();
  }

  @Test
  void chronicleIsOptional() throws Exception {
    Document pom =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(Path.of("pom.xml").toFile());
    String optional = "//dependency[artifactId='chronicle-bytes']/optional";
    assertThat(XPathFactory.newInstance().newXPath().evaluate(optional, pom)).isEqualTo("true");
    assertThat(ApiListing.ofEngine()).contains("module dev.gamut: requires static chronicle.bytes");
  }
}
