package org.axlat.driver.report;

import org.axlat.driver.config.Afterwards;

/**
 * Carries radiation from a run's end to today: through an era of constant w, and from then on with
 * the plasma's entropy conserved.
 *
 * @param density the universe's at the run's end, in the run's units
 */
record Redshift(Afterwards assumed, double density) {
  static final double PLANCK_MASS_GEV = 2.435323e18;
  private static final double HBAR_GEV_SECONDS = 6.582119569e-25;
  private static final double TEMPERATURE_TODAY_GEV = 2.7255 * 8.617333262e-14;
  private static final double ENTROPY_DEGREES_TODAY = 3.931;

  /** 100 km/s/Mpc, which is today's H over h. */
  private static final double HUBBLE_UNIT_GEV = 100 / 3.0856775815e19 * HBAR_GEV_SECONDS;

  /** Returns the temperature in GeV of a plasma that took all the energy as the run ends. */
  double hottest() {
    double perFourthPower = Math.PI * Math.PI / 30 * assumed.degreesOfFreedom();
    return assumed.massUnit() * StrictMath.pow(density / perFourthPower, 0.25);
  }

  double temperature() {
    return assumed.temperature().orElse(hottest());
  }

  /** Returns the scale factor today over that at the run's end. */
  private double growth() {
    double untilRadiation = StrictMath.pow(hottest() / temperature(), 4 / (3 + 3 * assumed.w()));
    double ofDegrees = StrictMath.cbrt(assumed.degreesOfFreedom() / ENTROPY_DEGREES_TODAY);
    return untilRadiation * ofDegrees * temperature() / TEMPERATURE_TODAY_GEV;
  }

  /** Returns today's frequency in Hz of a physical wave number at the run's end. */
  double frequency(double waveNumber) {
    return waveNumber * assumed.massUnit() / growth() / (2 * Math.PI * HBAR_GEV_SECONDS);
  }

  /** Returns today's h²Ω of radiation that has this share of the density at the run's end. */
  double abundance(double share) {
    double today = share * density * StrictMath.pow(assumed.massUnit() / growth(), 4);
    return today / (3 * StrictMath.pow(PLANCK_MASS_GEV * HUBBLE_UNIT_GEV, 2));
  }
}
