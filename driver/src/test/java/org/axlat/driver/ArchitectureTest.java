package org.axlat.driver;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The shape in docs/architecture.md. It stands here because the driver sees the other modules. */
class ArchitectureTest {
  private static final String INTERNAL = "org.axlat.kernel.internal.";

  /** From the top down. */
  private static final List<String> LAYERS =
      List.of(
          "org.axlat.driver..",
          "org.axlat.verification..",
          "org.axlat.kernel.statistics",
          "org.axlat.kernel",
          INTERNAL + "starts",
          INTERNAL + "shells",
          INTERNAL + "sectors..",
          INTERNAL + "engine",
          INTERNAL + "compiler",
          INTERNAL + "formula",
          INTERNAL + "algebra",
          INTERNAL + "fourier",
          INTERNAL + "lattice",
          INTERNAL + "parallel..");

  private static final JavaClasses CLASSES = productClasses();

  private static JavaClasses productClasses() {
    // Only their names matter, and reading the libraries' classes takes seconds.
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    return new ClassFileImporter()
        .withImportOption(new ImportOption.DoNotIncludeTests())
        .withImportOption(location -> !location.contains("package-info"))
        .importPackages("org.axlat");
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.axlat.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void everyClassIsInALayer() {
    assertEquals(
        List.of(),
        CLASSES.stream()
            .filter(JavaClass.Predicates.resideOutsideOfPackages(LAYERS.toArray(String[]::new)))
            .toList());
  }

  /** A rule about an empty layer fails, so a renamed package cannot slip out. */
  @Test
  void importsRunOnlyDownwards() {
    for (int layer = 1; layer < LAYERS.size(); layer++) {
      noClasses()
          .that()
          .resideInAPackage(LAYERS.get(layer))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(LAYERS.subList(0, layer).toArray(String[]::new))
          .check(CLASSES);
    }
  }

  @Test
  void onlyTheKernelUsesItsInternals() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.axlat.kernel", INTERNAL + ".")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(INTERNAL + ".")
        .check(CLASSES);
  }

  /** The layers keep their classes out; this also finds a sector in a string or a member's name. */
  @Test
  void theEngineAndTheCompilerNameNoSector() throws IOException {
    Pattern sector = Pattern.compile("(?i)higgs|axion|chemical|friedmann|gravit");
    for (String layer : List.of("engine", "compiler")) {
      Path folder = Path.of("../kernel/src/main/java", (INTERNAL + layer).replace('.', '/'));
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.toList()) {
          assertFalse(sector.matcher(Files.readString(file)).find(), file.toString());
        }
      }
    }
  }
}
