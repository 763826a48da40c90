package org.axlat.driver.config;

import java.util.HashMap;
import java.util.Map;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Model;

/**
 * Every setting of a run, resolved and checked.
 *
 * @param source the file it came from, for messages
 * @param steps the step at which the run ends
 * @param settings the same as TOML values, by "table.key"
 */
public record Config(
    String source,
    Lattice lattice,
    double dt,
    long steps,
    Model model,
    Start start,
    Output output,
    Map<String, String> settings) {
  public Config {
    settings = Map.copyOf(settings);
  }

  /** Returns the same run with another seed, if its start is random. */
  public Config withSeed(long seed) {
    Map<String, String> changed = new HashMap<>(settings);
    changed.replace(Keys.SEED.path(), Literals.of(seed));
    return new Config(source, lattice, dt, steps, model, start.withSeed(seed), output, changed);
  }
}
