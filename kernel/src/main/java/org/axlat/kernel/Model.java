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
    double dx = lattice.dx();
    double laplacian = 12 / (dx * dx);
    double stiffest = laplacian + (higgs == null ? 0 : Math.max(higgs.m2(), 0));
    if (coupling instanceof Axion axion) {
      stiffest = Math.max(stiffest, axion.cs2() * (laplacian + axion.mass() * axion.mass()));
    } else if (coupling instanceof ChemicalPotential chemical) {
      stiffest = Math.max(stiffest, stiffestChiralMode(chemical, lattice));
    }
    return 2 / Math.sqrt(stiffest);
  }

  /**
   * At a given k_L the product of cosines peaks on the zone's diagonal, so only that is scanned.
   */
  private double stiffestChiralMode(ChemicalPotential chemical, Lattice lattice) {
    double fourPi2 = 4 * Math.PI * Math.PI;
    double m5 = Math.abs(e2 * chemical.mu() / fourPi2);
    double drive = lattice.externalField() / (fourPi2 * chemical.temperature());
    double stiffest = chemical.fixed() ? 0 : 12 * e2 * drive * drive;
    int samples = 1000;
    for (int i = 0; i <= samples; i++) {
      double sine = (double) i / samples;
      double k = Math.sqrt(12) * sine / lattice.dx();
      stiffest = Math.max(stiffest, k * k + m5 * k * StrictMath.pow(1 - sine * sine, 1.5));
    }
    return stiffest;
  }
}
