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
import dev.gamut.internal.index.StructureKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Holds the engine's packages to the order of the table in {@code docs/architecture.md}. */
class ArchitectureTest {
  private static final String INTERNAL = "dev.gamut.internal.";

  private static final JavaClasses ENGINE =
      new ClassFileImporter()
          .importUrl(ColorIndex.class.getProtectionDomain().getCodeSource().getLocation());

  /** The structures that are built out of another. */
  private static final Map<String, String> BUILT_OUT_OF = Map.of("box", "dominance");

  /** The names in the first column of the table of packages, row by row. */
  private static List<List<String>> declaredRows() throws IOException {
    Pattern name = Pattern.compile("`(\\w+)`");
    return Files.readAllLines(Path.of("../docs/architecture.md")).stream()
        .dropWhile(line -> !line.startsWith("| package |"))
        .takeWhile(line -> line.startsWith("|"))
        .skip(2)
        .map(line -> line.substring(0, line.indexOf('|', 1)))
        .map(cell -> name.matcher(cell).results().map(found -> found.group(1)).toList())
        .toList();
  }

  private static List<String> flatten(List<List<String>> rows) {
    return rows.stream().flatMap(List::stream).toList();
  }

  private static void forbid(String user, List<String> used, String reason) {
    noClasses()
        .that()
        .resideInAPackage(INTERNAL + user)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(used.stream().map(name -> INTERNAL + name).toArray(String[]::new))
        .because(reason)
        .check(ENGINE);
  }

  @Test
  void everyPackageHasOnePlaceInTheOrder() throws IOException {
    assertThat(flatten(declaredRows()))
        .as("the table of packages in docs/architecture.md")
        .containsExactlyInAnyOrderElementsOf(
            ENGINE.stream()
                .map(JavaClass::getPackageName)
                .filter(name -> !name.equals("dev.gamut"))
                .map(name -> name.replace(INTERNAL, ""))
                .distinct()
                .toList());
  }

  @Test
  void noPackageUsesOneBelowIt() throws IOException {
    List<List<String>> rows = declaredRows();
    assertThat(rows).hasSizeGreaterThan(10);
    for (int row = 0; row + 1 < rows.size(); row++) {
      List<String> below = flatten(rows.subList(row + 1, rows.size()));
      for (String name : rows.get(row)) {
        forbid(name, below, "docs/architecture.md lists those below it");
      }
    }
  }

  @Test
  void thereAreNoCycles() {
    slices().matching(INTERNAL + "(**)").should().beFreeOfCycles().check(ENGINE);
  }

  @Test
  void aStructureKnowsNeitherThePlannerNorAnotherStructure() {
    List<String> structures =
        Arrays.stream(StructureKind.values())
            .map(kind -> kind.label().replaceAll("-.*", ""))
            .distinct()
            .toList();
    assertThat(structures).hasSize(7);
    for (String structure : structures) {
      List<String> others =
          structures.stream()
              .filter(other -> !other.equals(structure))
              .filter(other -> !other.equals(BUILT_OUT_OF.get(structure)))
              .toList();
      forbid(structure, others, "it is not built out of them");
      forbid(structure, List.of("planner"), "the planner chooses among structures");
    }
  }

  @Test
  void onlyAdminUsesThePublicPackageAndOnlyTwoEnums() {
    noClasses()
        .that()
        .resideInAPackage(INTERNAL + ".")
        .and()
        .resideOutsideOfPackage(INTERNAL + "admin")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.gamut")
        .check(ENGINE);
    noClasses()
        .that()
        .resideInAPackage(INTERNAL + "admin")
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
        .resideInAPackage(INTERNAL + "admin")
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
