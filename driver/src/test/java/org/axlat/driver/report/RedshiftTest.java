package org.axlat.driver.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.OptionalDouble;
import org.axlat.driver.config.Afterwards;
import org.junit.jupiter.api.Test;

class RedshiftTest {
  private static final double UNIT = 10;

  /** That of a plasma at 100 GeV with g = 100, in units of 10 GeV. */
  private static final double DENSITY = Math.PI * Math.PI / 30 * 100 * 1e4;

  private static Redshift until(OptionalDouble temperature, double w) {
    return new Redshift(new Afterwards(UNIT, temperature, w, 100), DENSITY);
  }

  private final Redshift atOnce = until(OptionalDouble.empty(), 0);

  /** The usual figures for the electroweak era: f = H becomes 16.5 μHz, and all energy 1.65e-5. */
  @Test
  void theRadiationEraGivesTheTextbookFactors() {
    double hubble = Math.sqrt(DENSITY / 3) / (2.435e18 / UNIT);
    assertEquals(100, atOnce.temperature(), 1e-10);
    assertEquals(1.65e-5, atOnce.frequency(2 * Math.PI * hubble), 0.01e-5);
    assertEquals(1.65e-5, atOnce.abundance(1), 0.01e-5);
  }

  /** The density falls by 8⁴ while s grows by 16, where radiation would have needed 8. */
  @Test
  void anEraOfMatterDilutesTheWavesAndOneOfRadiationDoesNot() {
    Redshift matter = until(OptionalDouble.of(12.5), 0);
    assertEquals(1.0 / 2, matter.frequency(1) / atOnce.frequency(1), 1e-14);
    assertEquals(1.0 / 16, matter.abundance(1) / atOnce.abundance(1), 1e-14);
    Redshift radiation = until(OptionalDouble.of(12.5), 1.0 / 3);
    assertEquals(1, radiation.frequency(1) / atOnce.frequency(1), 1e-14);
  }
}
