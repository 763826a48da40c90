package org.axlat.driver.config;

import java.nio.file.Path;
import java.util.OptionalLong;
import org.axlat.kernel.Thermal;
import org.axlat.kernel.Vacuum;
import org.axlat.kernel.Wave;

/** The [initial] table. */
public sealed interface Start {
  /**
   * Fields from an Arrow file.
   *
   * @param path absolute
   * @param project whether to move the momenta onto Gauss's law
   */
  record FromFile(Path path, boolean project) implements Start {}

  /** Vacuum fluctuations. */
  record FromVacuum(Vacuum vacuum) implements Start {}

  /** A thermal state. */
  record FromThermal(Thermal thermal) implements Start {}

  /** One helical mode. */
  record FromWave(Wave wave) implements Start {}

  /** Returns the seed of a random start. */
  default OptionalLong seed() {
    return switch (this) {
      case FromVacuum(Vacuum vacuum) -> OptionalLong.of(vacuum.seed());
      case FromThermal(Thermal thermal) -> OptionalLong.of(thermal.seed());
      case FromFile _, FromWave _ -> OptionalLong.empty();
    };
  }

  /** Returns a random start with another seed, and any other start as it is. */
  default Start withSeed(long seed) {
    return switch (this) {
      case FromVacuum(Vacuum v) -> new FromVacuum(new Vacuum(seed, v.cutoff(), v.background()));
      case FromThermal(Thermal t) ->
          new FromThermal(new Thermal(seed, t.temperature(), t.trajectories(), t.background()));
      case FromFile _, FromWave _ -> this;
    };
  }
}
