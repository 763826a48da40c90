package org.axlat.verification.action;

import static org.axlat.verification.fields.Box.TIME;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import org.axlat.kernel.ChemicalPotential;
import org.axlat.kernel.Lattice;
import org.axlat.verification.fields.Box;
import org.axlat.verification.fields.Scalar;
import org.axlat.verification.fields.Vec;
import org.axlat.verification.reference.AxionTerms;
import org.axlat.verification.reference.Curve;
import org.axlat.verification.reference.Flux;
import org.axlat.verification.reference.Physics;
import org.axlat.verification.reference.State;

/**
 * The paper's action on a trajectory, and its derivative along a random direction that leaves the
 * first and last slice of time alone. It uses nothing of the reference's step or stencils.
 */
public final class Action {
  private final Physics physics;
  private final Box box;
  private final Along along;
  private final RandomGenerator random = new Random(1);
  private final GaugeHistory gauge;
  private final List<Jet> background = new ArrayList<>();
  private final ChargedJet phi;

  /** Slice n holds it at n + ½. */
  private final Jet axion;

  public Action(Lattice lattice, Physics physics, double dt, List<State> states, Along along) {
    this.along = along;
    this.physics = physics;
    box = Box.of(lattice).withTime(states.size() - 1, dt);
    List<Jet> a = new ArrayList<>();
    Vec twist = Flux.uniform(lattice).background();
    for (int axis = 0; axis < 3; axis++) {
      int i = axis;
      a.add(varied(Along.A, history(n -> states.get(n).gauge().get(i))));
      background.add(Jet.held(history(_ -> twist.get(i))));
    }
    a.add(varied(Along.A0, box.uniform(0)));
    background.add(Jet.held(box.uniform(0)));
    gauge = new GaugeHistory(a, lattice.externalField());
    phi =
        new ChargedJet(
            varied(Along.PHI, history(n -> states.get(n).phi().re())),
            varied(Along.PHI, history(n -> states.get(n).phi().im())));
    axion =
        physics.chemical() != null
            ? varied(Along.AXION, history(n -> Box.of(lattice).uniform(alpha(states, n))))
            : varied(Along.AXION, history(n -> states.get(n + 1).axion()));
  }

  /** The derivative of the action, over the sum of the magnitudes of its terms. */
  public double derivative() {
    return derivative(1);
  }

  /** The same with a factor on the kinetic and gradient terms of φ. */
  public double derivative(double higgsKineticSign) {
    return Jet.relativeSlope(lagrangian(higgsKineticSign));
  }

  /** ActionLAH, with LatticeHomAxionAction or LatticeaxionActionFinal. */
  private List<Jet> lagrangian(double higgsKineticSign) {
    List<Jet> terms = new ArrayList<>();
    terms.add(Jet.sum(i -> gauge.e(i).squared()).times(0.5 / physics.e2()));
    terms.add(Jet.sum(i -> gauge.b(i).squared()).times(-0.5 / physics.e2()));
    if (physics.higgs() != null) {
      Curve potential = physics.higgs();
      terms.add(covariantSquare(TIME).times(higgsKineticSign));
      terms.add(Jet.sum(this::covariantSquare).times(-higgsKineticSign));
      terms.add(phi.norm2().map(potential).times(-1));
    }
    if (physics.chemical() != null) {
      ChemicalPotential chemical = physics.chemical();
      // M = T and c_s² = 12.
      double t2 = chemical.temperature() * chemical.temperature();
      terms.add(axion.backward(TIME).squared().times(t2 / 24));
      terms.add(axion.times(gauge.q()).times(1 / (4 * Math.PI * Math.PI)));
    } else if (physics.axion() != null) {
      AxionTerms field = physics.axion();
      terms.add(axion.backward(TIME).squared().times(0.5 / field.cs2()));
      terms.add(Jet.sum(i -> axion.forward(i).squared()).times(-0.5));
      terms.add(axion.map(field.potential()).times(-1));
      terms.add(axion.times(gauge.q()).times(field.g()));
    }
    return terms;
  }

  private Jet covariantSquare(int mu) {
    return phi.covariantSquare(mu, gauge.a().get(mu).plus(background.get(mu)));
  }

  /** α(n + ½). */
  private double alpha(List<State> states, int n) {
    return box.dt() * states.subList(0, n + 1).stream().mapToDouble(State::mu).sum();
  }

  private Scalar history(IntFunction<Scalar> slice) {
    int sites = box.stride(TIME);
    double[] values = new double[box.sites()];
    for (int n = 0; n < box.nt(); n++) {
      System.arraycopy(slice.apply(n).toArray(), 0, values, n * sites, sites);
    }
    return new Scalar(box, values);
  }

  private Jet varied(Along field, Scalar value) {
    if (field != along) {
      return Jet.held(value);
    }
    Box space = box.withTime(1, box.dt());
    boolean homogeneous = field == Along.AXION && physics.chemical() != null;
    return new Jet(
        value,
        history(
            n -> {
              if (n == 0 || n == box.nt() - 1) {
                return space.uniform(0);
              }
              return homogeneous ? space.uniform(random.nextDouble()) : space.noise(random, 1);
            }));
  }
}
