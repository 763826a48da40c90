package org.axlat.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.axlat.verification.claims.Check;
import org.junit.jupiter.api.Test;

/** The checks of {@code axlat verify --thorough}. */
class ThoroughSuiteIT {
  @Test
  void kernelPasses() {
    Map<Topic, List<Check>> results = Suite.thorough().check(EnumSet.allOf(Topic.class), _ -> {});
    assertEquals(EnumSet.allOf(Topic.class), results.keySet());
    assertEquals(
        List.of(),
        results.values().stream().flatMap(List::stream).filter(check -> !check.passed()).toList());
  }
}
