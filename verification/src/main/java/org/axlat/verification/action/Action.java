package org.axlat.verification.action;

import static org.axlat.verification.fields.Box.TIME;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import org.axlat.kernel.Axion;
import org.axlat.kernel.ChemicalPotential;
import org.axlat.kernel.Higgs;
import org.axlat.kernel.Model;
import org.axlat.verification.claims.Claim;
import org.axlat.verification.fields.Box;
import org.axlat.verification.fields.Scalar;
import org.axlat.verification.fields.Vec;
import org.axlat.verification.reference.Flux;
import org.axlat.verification.reference.State;
import org.axlat.verification.trial.Case;
import org.axlat.verification.trial.RandomStates;

/**
 * The paper's action on a trajectory, and its derivative along a random direction that leaves the
 * first and last slice of time alone. It uses nothing of {@link Equations} or {@link Stencils}.
 */
public final class Action {
  /** The field that is varied. For a chemical potential the axion is α(t), with μ = Δ⁻₀α. */
  public enum Along {
    A,
    A0,
    PHI,
    AXION
  }

  private final Model model;
  private final Box box;
  private final Along along;
  private final RandomGenerator random = RandomStates.generator("direction");
  private final GaugeHistory gauge;
  private final List<Jet> background = new ArrayList<>();
  private final Jet phiRe;
  private final Jet phiIm;

  /** Slice n holds it at n + ½. */
  private final Jet axion;

  public Action(Case setting, List<State> states, Along along) {
    this.along = along;
    model = setting.model();
    box = setting.box().withTime(states.size() - 1, setting.dt());
    List<Jet> a = new ArrayList<>();
    Vec twist = Flux.uniform(setting.lattice()).background();
    for (int axis = 0; axis < 3; axis++) {
      int i = axis;
      a.add(varied(Along.A, history(n -> states.get(n).gauge().get(i))));
      background.add(Jet.held(history(_ -> twist.get(i))));
    }
    a.add(varied(Along.A0, box.uniform(0)));
    background.add(Jet.held(box.uniform(0)));
    gauge = new GaugeHistory(a, setting.lattice().externalField());
    phiRe = varied(Along.PHI, history(n -> states.get(n).phi().re()));
    phiIm = varied(Along.PHI, history(n -> states.get(n).phi().im()));
    axion =
        model.hasChemicalPotential()
            ? varied(Along.AXION, history(n -> setting.box().uniform(alpha(states, n))))
            : varied(Along.AXION, history(n -> states.get(n + 1).axion()));
  }

  /** The derivative of the action, over the sum of the magnitudes of its terms. */
  public double derivative() {
    return derivative(1);
  }

  /** The same with a factor on the kinetic and gradient terms of φ. */
  public double derivative(double higgsKineticSign) {
    List<Jet> terms = lagrangian(higgsKineticSign);
    return Claim.relative(
        terms.stream().mapToDouble(term -> term.slope().sum()).sum(),
        terms.stream().mapToDouble(Jet::slopeTerms).sum());
  }

  /** ActionLAH, with LatticeHomAxionAction or LatticeaxionActionFinal. */
  private List<Jet> lagrangian(double higgsKineticSign) {
    List<Jet> terms = new ArrayList<>();
    terms.add(Jet.sum(i -> gauge.e(i).squared()).times(0.5 / model.e2()));
    terms.add(Jet.sum(i -> gauge.b(i).squared()).times(-0.5 / model.e2()));
    Higgs higgs = model.higgs();
    if (higgs != null) {
      Jet phi2 = phiRe.squared().plus(phiIm.squared());
      terms.add(covariantSquare(TIME).times(higgsKineticSign));
      terms.add(Jet.sum(this::covariantSquare).times(-higgsKineticSign));
      terms.add(phi2.times(-higgs.m2()).minus(phi2.squared().times(higgs.lambda())));
    }
    double fourPi2 = 4 * Math.PI * Math.PI;
    if (model.coupling() instanceof ChemicalPotential chemical) {
      // M = T and c_s² = 12.
      double t2 = chemical.temperature() * chemical.temperature();
      terms.add(axion.backward(TIME).squared().times(t2 / 24));
      terms.add(axion.times(gauge.q()).times(1 / fourPi2));
    } else if (model.coupling() instanceof Axion field) {
      terms.add(axion.backward(TIME).squared().times(0.5 / field.cs2()));
      terms.add(Jet.sum(i -> axion.forward(i).squared()).times(-0.5));
      terms.add(potential(field).times(-1));
      terms.add(axion.times(gauge.q()).times(1 / (fourPi2 * field.scale())));
    }
    return terms;
  }

  /** |D⁺_μ φ|² = |U_μ φ₊_μ − φ|²/dx_μ². */
  private Jet covariantSquare(int mu) {
    Jet angle = gauge.a().get(mu).plus(background.get(mu)).times(-box.spacing(mu));
    Jet cos = angle.cos();
    Jet sin = angle.sin();
    Jet re = cos.times(phiRe.up(mu)).minus(sin.times(phiIm.up(mu))).minus(phiRe);
    Jet im = cos.times(phiIm.up(mu)).plus(sin.times(phiRe.up(mu))).minus(phiIm);
    return re.squared().plus(im.squared()).times(1 / (box.spacing(mu) * box.spacing(mu)));
  }

  /** U(a), less a constant. */
  private Jet potential(Axion field) {
    double m2 = field.mass() * field.mass();
    if (field.decayConstant().isEmpty()) {
      return axion.squared().times(m2 / 2);
    }
    double f = field.decayConstant().getAsDouble();
    return axion.times(1 / f).cos().times(-m2 * f * f);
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
    boolean homogeneous = field == Along.AXION && model.hasChemicalPotential();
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
