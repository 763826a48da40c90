package org.axlat.driver;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Short runs of the real plasma, with members enough to tell a biased rate from the true one. */
class RatesIT {
  @TempDir Path temp;

  @Test
  void aMuThatStartsAtZeroGivesTheRatesOfEquilibrium() {
    Rates rates =
        Rates.of(
            temp, 256, Axlat.set("chemical_potential.mu=0", "chemical_potential.temperature=1"));
    rates.assertNear("Gamma_5", Rates.GAMMA_5, 0.8);
    rates.assertNear("Gamma_diff", Rates.GAMMA_DIFF, 0.12);
  }

  @Test
  void aFixedMuGivesTheRateOfDiffusionAndGamma5FromItsDrift() {
    Rates rates =
        Rates.of(
            temp,
            128,
            Axlat.set(
                "chemical_potential.mu=0.3",
                "chemical_potential.temperature=1",
                "chemical_potential.fixed=true"));
    rates.assertNear("Gamma_diff", Rates.GAMMA_DIFF, 0.17);
    rates.assertNear("Gamma_5", Rates.GAMMA_5, 0.15);
  }
}
