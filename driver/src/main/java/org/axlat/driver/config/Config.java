package org.axlat.driver.config;

import org.axlat.kernel.Lattice;
import org.axlat.kernel.Model;

/**
 * Every setting of a run, resolved and checked.
 *
 * @param source the file it came from, for messages
 * @param steps the step at which the run ends
 */
public record Config(
    String source,
    Lattice lattice,
    double dt,
    long steps,
    Model model,
    Start start,
    Output output) {
  /** Returns the same run from another start. */
  public Config withStart(Start other) {
    return new Config(source, lattice, dt, steps, model, other, output);
  }
}
