package org.axlat.driver.config;

import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalLong;
import org.axlat.kernel.BunchDavies;
import org.axlat.kernel.Thermal;
import org.axlat.kernel.Vacuum;
import org.axlat.kernel.Wave;

/** The [initial] table. */
public sealed interface Start {
  /** Returns the uniform values, such as "axion_dot". No Background holds any. */
  Map<String, Double> uniform();

  /**
   * Fields from an Arrow file.
   *
   * @param path absolute
   * @param project whether to move the momenta onto Gauss's law
   * @param synchronous whether all its fields are at one time
   * @param uniform only those that were given, for sectors that the file lacks
   */
  record FromFile(Path path, boolean project, boolean synchronous, Map<String, Double> uniform)
      implements Start {}

  /** Vacuum fluctuations. */
  record FromVacuum(Vacuum vacuum, Map<String, Double> uniform) implements Start {}

  /** The vacuum of an expanding universe. */
  record FromBunchDavies(BunchDavies bunchDavies) implements Start {
    @Override
    public Map<String, Double> uniform() {
      return bunchDavies.uniform();
    }
  }

  /** A thermal state. */
  record FromThermal(Thermal thermal, Map<String, Double> uniform) implements Start {}

  /** One helical mode. */
  record FromWave(Wave wave, Map<String, Double> uniform) implements Start {}

  /** Returns the seed of a random start. */
  default OptionalLong seed() {
    return switch (this) {
      case FromVacuum start -> OptionalLong.of(start.vacuum().seed());
      case FromBunchDavies start -> OptionalLong.of(start.bunchDavies().seed());
      case FromThermal start -> OptionalLong.of(start.thermal().seed());
      case FromFile _, FromWave _ -> OptionalLong.empty();
    };
  }

  /** Returns a random start with another seed, and any other start as it is. */
  default Start withSeed(long seed) {
    return switch (this) {
      case FromVacuum(Vacuum v, _) ->
          new FromVacuum(new Vacuum(seed, v.cutoff(), v.background()), uniform());
      case FromBunchDavies(BunchDavies b) ->
          new FromBunchDavies(new BunchDavies(seed, b.cutoff(), b.fluctuate(), b.uniform()));
      case FromThermal(Thermal t, _) ->
          new FromThermal(
              new Thermal(seed, t.temperature(), t.trajectories(), t.background()), uniform());
      case FromFile _, FromWave _ -> this;
    };
  }
}
