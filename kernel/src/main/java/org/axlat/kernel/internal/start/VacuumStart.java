package org.axlat.kernel.internal.start;

import java.util.function.DoubleUnaryOperator;
import org.axlat.kernel.Axion;
import org.axlat.kernel.Background;
import org.axlat.kernel.Field;
import org.axlat.kernel.Higgs;
import org.axlat.kernel.Model;
import org.axlat.kernel.Vacuum;
import org.axlat.kernel.internal.State;
import org.axlat.kernel.internal.grid.Traversal;

/**
 * Half a quantum in each mode. Masses are the curvatures of the potentials at the background, and a
 * negative one counts as zero, since an unstable mode has no ground state.
 */
public final class VacuumStart {
  private VacuumStart() {}

  /** Replaces all fields. */
  public static void fill(State state, Vacuum vacuum) {
    Model model = state.model();
    Background background = vacuum.background();
    Backgrounds.check(model, background);
    state.clear();
    Traversal traversal = new Traversal(state);
    double photonMass2 = Backgrounds.photonMass2(model, background.higgs());
    try (var fields = new GaussianFields(traversal, new Noise(vacuum.seed()), vacuum.cutoff())) {
      Oscillators photon = Oscillators.of(1 / model.e2(), 1, photonMass2);
      fields.addTransverse(Components.A, photon::fieldPower);
      fields.addTransverse(Components.E, photon::velocityPower);
      Higgs higgs = model.higgs();
      if (higgs != null) {
        addHiggs(fields, higgs, background.higgs(), photonMass2);
      }
      if (model.coupling() instanceof Axion axion) {
        Oscillators.of(1 / axion.cs2(), axion.cs2(), curvature(axion, background.axion()))
            .addTo(fields, Field.AXION, Field.AXION_DOT);
      }
    }
    Backgrounds.addUniform(traversal, Field.PHI_RE, background.higgs());
    Backgrounds.addAxion(traversal, background);
    Staggering.apply(traversal, background);
    GaussProjection.apply(traversal);
  }

  private static void addHiggs(GaussianFields fields, Higgs higgs, double phi, double photonMass2) {
    double radialMass2 = Math.max(0, higgs.m2() + 6 * higgs.lambda() * phi * phi);
    double phaseMass2 = Math.max(0, higgs.m2() + 2 * higgs.lambda() * phi * phi);
    Oscillators.of(2, 1, radialMass2).addTo(fields, Field.PHI_RE, Field.PI_RE);
    // In a background, Im π is charge, and drags along the longitudinal E that Gauss's law demands.
    new Oscillators(
            k2 -> 2 * (1 + photonMass2 / k2),
            k2 -> 2 * (k2 + phaseMass2),
            k2 -> k2 + phaseMass2 + photonMass2)
        .addTo(fields, Field.PHI_IM, Field.PI_IM);
  }

  private static double curvature(Axion axion, double a) {
    double shape =
        axion.decayConstant().isPresent()
            ? StrictMath.cos(a / axion.decayConstant().getAsDouble())
            : 1;
    return axion.mass() * axion.mass() * Math.max(0, shape);
  }

  /** Modes of energy ½ inertia q̇² + ½ stiffness q², as functions of k_L². Each half gets ω/4. */
  private record Oscillators(
      DoubleUnaryOperator inertia, DoubleUnaryOperator stiffness, DoubleUnaryOperator omega2) {
    static Oscillators of(double inertia, double speed2, double mass2) {
      return new Oscillators(
          k2 -> inertia, k2 -> inertia * speed2 * (k2 + mass2), k2 -> speed2 * (k2 + mass2));
    }

    double fieldPower(double k2) {
      return Math.sqrt(omega2.applyAsDouble(k2)) / (2 * stiffness.applyAsDouble(k2));
    }

    double velocityPower(double k2) {
      return Math.sqrt(omega2.applyAsDouble(k2)) / (2 * inertia.applyAsDouble(k2));
    }

    void addTo(GaussianFields fields, Field field, Field velocity) {
      fields.addScalar(field, this::fieldPower);
      fields.addScalar(velocity, this::velocityPower);
    }
  }
}
