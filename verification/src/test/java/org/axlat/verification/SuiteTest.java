package org.axlat.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.axlat.verification.claims.Check;
import org.axlat.verification.reference.State;
import org.axlat.verification.step.ImplicitSolveChecks;
import org.axlat.verification.trial.Case;
import org.axlat.verification.trial.Cases;
import org.axlat.verification.trial.RandomStates;
import org.axlat.verification.trial.Theories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The checks of {@code axlat verify}. */
class SuiteTest {
  private static final Map<Topic, List<Check>> RESULTS =
      new Suite().check(EnumSet.allOf(Topic.class), _ -> {});

  static List<Check> checksOf(Topic topic) {
    return RESULTS.getOrDefault(topic, List.of());
  }

  @ParameterizedTest
  @EnumSource
  void kernelPasses(Topic topic) {
    List<Check> checks = checksOf(topic);
    assertFalse(checks.isEmpty());
    assertEquals(List.of(), checks.stream().filter(check -> !check.passed()).toList());
  }

  @ParameterizedTest
  @EnumSource
  void manualNamesEveryCheck(Topic topic) throws IOException {
    String manual =
        Files.readString(Path.of("../docs/checks.md"))
            + Files.readString(Path.of("../docs/equations.md"));
    assertEquals(
        List.of(),
        checksOf(topic).stream()
            .map(check -> check.claim().name())
            .distinct()
            .filter(name -> !manual.contains("`" + name + "`"))
            .toList());
  }

  @Test
  void strongCaseIsOneWherePlainIterationDiverges() {
    Case setting = new Case(Cases.PLAIN, Theories.AXION);
    State steep = ImplicitSolveChecks.steepened(setting, RandomStates.obeyingGauss(setting), 3);
    assertEquals(3, ImplicitSolveChecks.implicitNorm(setting, steep), 0.05);

    Case plain = setting.changingAxion(axion -> axion.withIterations(20));
    assertTrue(
        plain.equations().step(steep).electric().largest() > 1e6 * steep.electric().largest());
  }
}
