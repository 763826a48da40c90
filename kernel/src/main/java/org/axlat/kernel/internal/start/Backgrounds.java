package org.axlat.kernel.internal.start;

import org.axlat.kernel.Axion;
import org.axlat.kernel.Background;
import org.axlat.kernel.ChemicalPotential;
import org.axlat.kernel.Coupling;
import org.axlat.kernel.Field;
import org.axlat.kernel.Model;
import org.axlat.kernel.internal.grid.Traversal;

/** The uniform values under a starting state, and what they do to the photon. */
final class Backgrounds {
  private Backgrounds() {}

  /** Refuses values for fields that the model lacks. */
  static void check(Model model, Background background) {
    requireField(model.hasHiggs(), "higgs", background.higgs(), "Higgs");
    requireField(model.hasAxion(), "axion", background.axion(), "axion");
    requireField(model.hasAxion(), "axion_dot", background.axionDot(), "axion");
  }

  private static void requireField(boolean present, String name, double value, String field) {
    if (!present && value != 0) {
      throw new IllegalArgumentException(
          name + " is " + value + ", but must be 0 in a model with no " + field + " field");
    }
  }

  static void addUniform(Traversal traversal, Field field, double value) {
    if (value == 0) {
      return;
    }
    traversal.forEach(
        row -> {
          double[] values = row.read(field);
          for (int x = 0; x < values.length; x++) {
            values[x] += value;
          }
          row.write(field, values);
        });
  }

  /** Adds a and ȧ, both at time 0. */
  static void addAxion(Traversal traversal, Background background) {
    addUniform(traversal, Field.AXION, background.axion());
    addUniform(traversal, Field.AXION_DOT, background.axionDot());
  }

  /** Returns m₅, the coefficient of −B⁽⁸⁾ in the force on E. */
  static double chiralMass(Model model, Background background) {
    return switch (model.coupling()) {
      case Coupling.None _ -> 0;
      case ChemicalPotential chemical -> model.e2() * chemical.mu() / (4 * Math.PI * Math.PI);
      case Axion axion -> model.e2() * axion.g() * background.axionDot();
    };
  }

  /** Returns the photon's mass² in a uniform φ. */
  static double photonMass2(Model model, double phi) {
    return 2 * model.e2() * phi * phi;
  }
}
