package org.axlat.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The theory to evolve.
 *
 * @param e2 the gauge coupling e²
 * @param higgs the charged scalar, or null for none
 * @param coupling a chemical potential, an axion field or {@link Coupling#NONE}
 */
public record Model(double e2, @Nullable Higgs higgs, Coupling coupling) {
  /** Refuses an e² that is not positive. */
  public Model {
    Require.positive("e2", e2);
    Objects.requireNonNull(coupling, "coupling");
  }

  /** Returns whether there is a charged scalar. */
  public boolean hasHiggs() {
    return higgs != null;
  }

  /** Returns whether there is an axion field. */
  public boolean hasAxion() {
    return coupling instanceof Axion;
  }

  /** Returns whether there is a chemical potential. */
  public boolean hasChemicalPotential() {
    return coupling instanceof ChemicalPotential;
  }

  /** Returns the fields that a state of this model holds, in the order of {@link Field}. */
  public List<Field> fields() {
    return Arrays.stream(Field.values()).filter(field -> field.existsIn(this)).toList();
  }

  /**
   * Returns the dt at which the stiffest free mode turns unstable, dt² ω² = 4. Large fields stiffen
   * the modes further, so a step close to it may still fail.
   */
  public double stabilityLimit(Lattice lattice) {
    return Theory.of(this).stabilityLimit(lattice, 2);
  }
}
