package org.axlat.kernel;

/** What multiplies the topological charge density Q in the action. */
public sealed interface Coupling permits Coupling.None, ChemicalPotential, Axion {
  /** No axion and no chemical potential. */
  Coupling NONE = new None();

  /** The type of {@link #NONE}. */
  record None() implements Coupling {}
}
