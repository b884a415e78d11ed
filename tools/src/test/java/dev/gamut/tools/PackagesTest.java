package dev.gamut.tools;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackagesTest {
  private static final JavaClasses TOOLS =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.gamut.tools");

  @Test
  void packagesHaveNoCycles() {
    slices().matching("dev.gamut.(**)").should().beFreeOfCycles().check(TOOLS);
  }

  @ParameterizedTest
  @CsvSource({
    "input.bytes, message",
    "input.dialect, input.bytes value message",
    "input.records, input.dialect input.bytes geojson value message",
    "input.parquet, input.records input.dialect input.bytes value message",
    "input.cell, value message",
    "input, input.cell input.parquet input.records input.dialect input.bytes column value message",
    "geojson, message",
    "column, message",
    "value, value"
  })
  void eachStageOfInputUsesOnlyThoseBeforeIt(String stage, String earlier) {
    String[] allowed =
        Stream.of((stage + " " + earlier).split(" "))
            .map(name -> "dev.gamut.tools." + name)
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage("dev.gamut.tools." + stage)
        .should()
        .dependOnClassesThat(
            resideInAPackage("dev.gamut.tools..").and(resideOutsideOfPackages(allowed)))
        .check(TOOLS);
  }
}
