package org.axlat.kernel.internal.engine;

import org.axlat.kernel.internal.algebra.Parameters;
import org.axlat.kernel.internal.lattice.Slot;

/** A field whose uniform value a thermal state decides. */
public interface Condensate {
  /**
   * Where the sampler begins.
   *
   * @param mass2 of the long waves about zero; negative in a broken phase
   */
  record Guess(double value, double mass2) {}

  Slot slot();

  /**
   * Refuses a potential that has no thermal state.
   *
   * @param given the value that the user asks for, or 0
   */
  Guess guess(Parameters parameters, double temperature, double given);
}
