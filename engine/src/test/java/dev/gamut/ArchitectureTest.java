package dev.gamut;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.gamut.internal.structure.StructureFormat;
import dev.gamut.internal.structure.all.Structures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the engine's wings to what their {@code package-info} says that they may use. */
class ArchitectureTest {
  private static final String INTERNAL = "dev.gamut.internal.";

  private static final JavaClasses ENGINE =
      new ClassFileImporter()
          .importUrl(ColorIndex.class.getProtectionDomain().getCodeSource().getLocation());

  private static final Path SOURCES = Path.of("src/main/java/dev/gamut/internal");

  /** The structures that are built out of another. */
  private static final Map<String, String> BUILT_OUT_OF = Map.of("box", "dominance");

  private static List<String> wings() {
    return ENGINE.stream()
        .map(JavaClass::getPackageName)
        .filter(name -> name.startsWith(INTERNAL))
        .map(name -> name.substring(INTERNAL.length()).replaceAll("\\..*", ""))
        .distinct()
        .toList();
  }

  private static List<String> structurePackages() {
    return Structures.CATALOG.formats().stream()
        .map(format -> format.getClass().getPackageName())
        .distinct()
        .toList();
  }

  @Test
  void aWingUsesOnlyThoseThatItNames() throws IOException {
    assertThat(wings()).hasSizeBetween(2, 8);
    for (String wing : wings()) {
      String info = Files.readString(SOURCES.resolve(wing).resolve("package-info.java"));
      assertThat(info).contains("May use");
      String allowed = info.substring(info.indexOf("May use"));
      noClasses()
          .that()
          .resideInAPackage(INTERNAL + wing + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(
              wings().stream()
                  .filter(other -> !other.equals(wing) && !allowed.contains(other + "}"))
                  .map(other -> INTERNAL + other + "..")
                  .toArray(String[]::new))
          .check(ENGINE);
    }
  }

  @Test
  void theManualListsEveryWing() throws IOException {
    assertThat(Files.readString(Path.of("../docs/architecture.md")))
        .contains(wings().stream().map(wing -> "| `" + wing + "` |").toList());
  }

  @Test
  void thereAreNoCycles() {
    slices().matching(INTERNAL + "(*)..").should().beFreeOfCycles().check(ENGINE);
    slices().matching(INTERNAL + "(**)").should().beFreeOfCycles().check(ENGINE);
  }

  @Test
  void onlyTheListNamesAStructure() {
    assertThat(structurePackages()).hasSizeGreaterThan(6);
    for (String structure : structurePackages()) {
      List<String> users = new ArrayList<>(List.of(structure, Structures.class.getPackageName()));
      BUILT_OUT_OF.forEach((user, used) -> users.add(structure.replace(used, user)));
      noClasses()
          .that()
          .resideOutsideOfPackages(users.toArray(String[]::new))
          .should()
          .dependOnClassesThat()
          .resideInAPackage(structure)
          .check(ENGINE);
    }
    noClasses()
        .that()
        .resideInAnyPackage(INTERNAL + "planner", INTERNAL + "index")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Structures.class)
        .check(ENGINE);
  }

  @Test
  void theListAndThePublicEnumAgree() {
    assertThat(Structures.CATALOG.formats())
        .extracting(StructureFormat::label)
        .containsExactlyInAnyOrderElementsOf(
            Arrays.stream(Structure.values()).map(Structure::toString).toList());
  }

  @Test
  void aClassNameFindsOneFileAndNoPackageIsCrowded() throws IOException {
    List<Path> sources = new ArrayList<>();
    for (String module : List.of("layout-spec", "engine", "tools", "native-bench")) {
      try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
        files
            .filter(file -> file.getFileName().toString().matches("[A-Z].*\\.java"))
            .forEach(sources::add);
      }
    }
    assertThat(sources)
        .hasSizeGreaterThan(200)
        .extracting(file -> file.getFileName().toString())
        .doesNotHaveDuplicates()
        .noneMatch(name -> name.endsWith("Tests.java"));
    assertThat(
            sources.stream().collect(Collectors.groupingBy(Path::getParent, Collectors.counting())))
        .allSatisfy(
            (folder, fileCount) -> assertThat(fileCount).as("%s", folder).isLessThanOrEqualTo(26));
  }

  @Test
  void onlyAdminUsesThePublicPackageAndOnlyTwoEnums() {
    noClasses()
        .that()
        .resideInAPackage(INTERNAL + ".")
        .and()
        .resideOutsideOfPackage(INTERNAL + "index.admin")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.gamut")
        .check(ENGINE);
    noClasses()
        .that()
        .resideInAPackage(INTERNAL + "index.admin")
        .should()
        .dependOnClassesThat(
            resideInAPackage("dev.gamut")
                .and(not(belongToAnyOf(Structure.class, Orientation.class))))
        .because("it needs only those, to report to a command line that cannot see internal types")
        .check(ENGINE);
  }

  @Test
  void thePublicPackageDoesNotUseAdmin() {
    noClasses()
        .that()
        .resideInAPackage("dev.gamut")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(INTERNAL + "index.admin")
        .check(ENGINE);
  }

  @Test
  void onlyItsAdapterNeedsChronicle() {
    noClasses()
        .that()
        .doNotBelongToAnyOf(ChronicleResults.class)
        .should()
        .dependOnClassesThat(
            resideInAPackage("net.openhft..").or(belongToAnyOf(ChronicleResults.class)))
        .because("Chronicle is an optional dependency")
        .check(ENGINE);
  }
}
