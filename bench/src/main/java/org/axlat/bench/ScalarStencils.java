package org.axlat.bench;

import java.util.function.Function;
import org.axlat.kernel.Simulation;
import org.axlat.verification.fields.Box;
import org.axlat.verification.fields.Complex;
import org.axlat.verification.fields.Scalar;
import org.axlat.verification.fields.Stencils;
import org.axlat.verification.fields.Vec;
import org.axlat.verification.reference.Equations;
import org.axlat.verification.reference.Physics;
import org.axlat.verification.reference.State;

/** The scalar reference's stencils on a copy of a simulation's fields. */
final class ScalarStencils {
  private final Equations equations;
  private final State state;

  ScalarStencils(Simulation simulation, Physics physics) {
    Box box = Box.of(simulation.lattice());
    Function<String, Scalar> copy =
        field -> {
          double[] values = new double[box.sites()];
          simulation.read(field, 0, values, values.length);
          return new Scalar(box, values);
        };
    equations = new Equations(simulation.lattice(), physics, simulation.dt(), 2);
    state = equations.staggering().started(State.of(box, physics, copy));
  }

  Object curl() {
    return Stencils.forwardCurl(state.gauge());
  }

  Object twoPoint() {
    return Stencils.twoPoint(state.electric());
  }

  Object fourPoint() {
    return Stencils.fourPoint(Stencils.forwardCurl(state.gauge()));
  }

  Object eightPoint() {
    return Stencils.eightPoint(Stencils.forwardCurl(state.gauge()));
  }

  Object sinCos() {
    return Complex.phase(state.gauge().x());
  }

  /** With the chemical potential's term, and without the Higgs current. */
  Object kick() {
    Vec b = Stencils.forwardCurl(state.gauge());
    double chiral = equations.physics().e2() * state.mu() / Equations.FOUR_PI2;
    Vec force = Stencils.backwardCurl(b).plus(Stencils.eightPoint(b).times(chiral)).times(-1);
    return state.electric().plus(force.times(equations.dt()));
  }

  Object drift() {
    return state.gauge().plus(state.electric().times(equations.dt()));
  }

  Object charge() {
    Vec before = state.gauge().minus(state.electric().times(equations.dt()));
    return equations.flux().charge(before, state.electric(), state.gauge());
  }

  Object iterate() {
    return state.electric().plus(implicitTerm(state.electric()));
  }

  Object step() {
    return equations.step(state);
  }

  /** Returns ‖K‖ of the axion's implicit equation, from below, by power iteration. */
  double normOfK(int iterations) {
    Vec v = state.gauge();
    double norm = Math.sqrt(v.inner(v));
    for (int n = 0; n < iterations; n++) {
      v = implicitTerm(v.times(1 / norm));
      norm = Math.sqrt(v.inner(v));
    }
    return norm;
  }

  private Vec implicitTerm(Vec electric) {
    return equations.implicitTerm(state).of(electric);
  }
}
