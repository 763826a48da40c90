package org.axlat.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What japicmp cannot see: the meaning of the enums, and source that a new case would break. */
class ReleasedApiTest {
  private static final String MODELS = "org.axlat.kernel.Samples#models";

  private static List<String> described(List<Quantity> quantities) {
    return quantities.stream().map(each -> each.name() + ": " + each.description()).toList();
  }

  private static List<String> described(Stream<? extends SiteValue> values) {
    return values.map(each -> each.column() + ": " + each.description()).toList();
  }

  @ParameterizedTest
  @MethodSource(MODELS)
  void theEnumsAreTheSectorsColumnsInTheirOrder(Model model) {
    Theory theory = Theory.of(model);
    assertEquals(described(model.fields().stream()), described(theory.fields()));
    assertEquals(described(Stream.of(Derived.values())), described(theory.derivedFields()));
    assertEquals(
        Stream.of(Observable.values())
            .filter(each -> each.existsIn(model))
            .map(each -> each.column() + ": " + each.description())
            .toList(),
        described(theory.observables()));
    assertEquals(
        Stream.of(Spectrum.values())
            .filter(each -> each.existsIn(model))
            .map(each -> each.column() + ": " + each.description())
            .toList(),
        described(theory.spectra().stream().filter(q -> !q.name().equals("k_mean")).toList()));
  }

  /** It has no default, and takes each record apart. */
  private static String describe(Coupling coupling) {
    return switch (coupling) {
      case Coupling.None() -> "none";
      case ChemicalPotential(double mu, double _, boolean _) -> "mu " + mu;
      case Axion(double scale, double _, double _, OptionalDouble _, OptionalInt _) -> "M " + scale;
    };
  }

  @Test
  void aSwitchOverCouplingIsStillExhaustive() {
    assertEquals(
        List.of("none", "mu 5.0", "M 0.1"),
        Samples.models().stream().map(model -> describe(model.coupling())).distinct().toList());
  }

  @Test
  void noSealedTypeOrEnumHasGainedACase() {
    assertEquals(
        Set.of(Field.class, Derived.class), Set.of(SiteValue.class.getPermittedSubclasses()));
    assertEquals(
        List.of(12, 19, 17, 7),
        Stream.of(Field.class, Derived.class, Observable.class, Spectrum.class)
            .map(type -> type.getEnumConstants().length)
            .toList());
  }

  @Test
  void aBookmarkRefusesWhatItCannotHold() {
    try (Simulation run = Setup.MU_IN_RADIATION.underWay(Lattice.cube(2, 1), 1)) {
      assertThrows(IllegalStateException.class, run::bookmark);
    }
  }

  /** A program that imports both packages with a star could no longer use either class. */
  @Test
  void noNewNameClashesWithTheJdks() throws Exception {
    List<String> common =
        List.of("lang", "io", "nio.file", "time", "util", "util.function", "util.stream");
    List<String> clashes = new ArrayList<>();
    for (String own : List.of("org.axlat.kernel", "org.axlat.kernel.statistics")) {
      try (Stream<Path> files = Files.list(Path.of("src/main/java", own.split("\\.", -1)))) {
        for (Path file : files.toList()) {
          String name = file.getFileName().toString().replace(".java", "");
          if (isPublic(own + "." + name)
              && common.stream().anyMatch(jdk -> isPublic("java." + jdk + "." + name))) {
            clashes.add(name);
          }
        }
      }
    }
    assertEquals(List.of("Observable"), clashes);
  }

  private static boolean isPublic(String className) {
    try {
      return Modifier.isPublic(Class.forName(className).getModifiers());
    } catch (ClassNotFoundException _) {
      return false;
    }
  }
}
