package org.axlat.driver.config;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The [report] table: what is assumed of the universe between the run's end and today.
 *
 * @param massUnit the run's unit of mass, in GeV
 * @param temperature in GeV, at which the radiation era begins; empty if that is at the run's end
 * @param w the equation of state until then
 * @param degreesOfFreedom those of the plasma at that moment
 */
public record Afterwards(
    double massUnit, OptionalDouble temperature, double w, double degreesOfFreedom) {
  static Optional<Afterwards> read(Settings settings) {
    if (!settings.hasTable(Keys.MASS_UNIT.table())) {
      return Optional.empty();
    }
    OptionalDouble temperature = settings.findReal(Keys.REHEATING_TEMPERATURE);
    if (temperature.isEmpty() && settings.has(Keys.REHEATING_W)) {
      throw settings
          .typed(Keys.REHEATING_W)
          .refuse("but would be ignored; give report.reheating_gev too, or remove it");
    }
    return Optional.of(
        new Afterwards(
            settings.get(Keys.MASS_UNIT),
            temperature,
            temperature.isPresent() ? settings.get(Keys.REHEATING_W) : 1.0 / 3,
            settings.get(Keys.DEGREES_OF_FREEDOM)));
  }
}
