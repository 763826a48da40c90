package org.axlat.verification.reference;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.axlat.kernel.Axion;
import org.axlat.kernel.ChemicalPotential;
import org.axlat.kernel.Higgs;
import org.axlat.kernel.Model;
import org.axlat.kernel.Observable;
import org.axlat.verification.fields.Complex;
import org.axlat.verification.fields.Scalar;
import org.axlat.verification.fields.Stencils;
import org.axlat.verification.fields.Vec;
import org.axlat.verification.paper.ChernSimons;

/** The means of a series row, from the reference. */
public final class Observables {
  /** An expected value, and the size of the terms that make it up. */
  public record Expected(double value, double terms) {
    static Expected meanOf(Scalar density) {
      return new Expected(density.mean(), density.map(Math::abs).mean());
    }
  }

  private Observables() {}

  /** All but the iterations, for a run that went from start to s. */
  public static Map<Observable, Expected> of(Equations equations, State start, State s) {
    Model model = equations.model();
    double dx = equations.dx();
    double halfStep = equations.dt() / 2;
    Equations.Forces forces = equations.forces(s);
    Map<Observable, Scalar> energies = new EnumMap<>(Observable.class);
    Map<Observable, Expected> expected = new EnumMap<>(Observable.class);

    Scalar k0 = equations.chernSimonsDensity(s.gauge());
    Scalar k0Gain = k0.minus(equations.chernSimonsDensity(start.gauge()));
    double perDensity = k0.box().sites() * dx * dx * dx / ChernSimons.SIXTEEN_PI2;
    Sizes size = Sizes.of(equations, s);
    expected.put(
        Observable.N_CS,
        new Expected(perDensity * k0Gain.mean(), perDensity * size.gauge() * size.magnetic()));

    double largestTerm = largestGaussTerm(equations, s);
    expected.put(
        Observable.GAUSS,
        new Expected(
            equations.gaussResidual(s).largest() / largestTerm, size.gauss() / largestTerm));

    Vec e = s.electric().plus(forces.electric().times(halfStep));
    Vec b = equations.flux().magnetic(s.gauge());
    energies.put(Observable.ENERGY_ELECTRIC, e.dot(e).times(0.5 / model.e2()));
    energies.put(Observable.ENERGY_MAGNETIC, b.dot(b).times(0.5 / model.e2()));

    Higgs higgs = model.higgs();
    if (higgs != null) {
      List<Complex> u = equations.links(s.gauge());
      Complex phi = s.phi();
      Scalar phi2 = phi.norm2();
      energies.put(
          Observable.ENERGY_HIGGS_KINETIC, s.pi().plus(forces.pi().times(halfStep)).norm2());
      energies.put(
          Observable.ENERGY_HIGGS_GRADIENT,
          Vec.sum(i -> u.get(i).times(phi.up(i)).minus(phi).times(1 / dx).norm2()));
      energies.put(
          Observable.ENERGY_HIGGS_POTENTIAL,
          phi2.times(phi2.times(higgs.lambda()).plus(higgs.m2())));
      expected.put(Observable.PHI2, Expected.meanOf(phi2));
    }

    if (model.coupling() instanceof ChemicalPotential chemical) {
      double muT = s.mu() * chemical.temperature();
      Scalar work = k0Gain.times(chemical.fixed() ? s.mu() / Equations.FOUR_PI2 : 0);
      energies.put(Observable.ENERGY_MU, work.plus(muT * muT / 24));
      expected.put(Observable.MU, new Expected(s.mu(), Math.abs(s.mu())));
    } else if (model.coupling() instanceof Axion axion) {
      Scalar a = s.axion().plus(s.axionDot().times(halfStep));
      Vec slope = Stencils.gradient(a);
      energies.put(
          Observable.ENERGY_AXION_KINETIC, s.axionDot().squared().times(0.5 / axion.cs2()));
      energies.put(Observable.ENERGY_AXION_GRADIENT, slope.dot(slope).times(0.5));
      energies.put(Observable.ENERGY_AXION_POTENTIAL, a.map(value -> potential(axion, value)));
      expected.put(Observable.AXION_MEAN, Expected.meanOf(a));
      expected.put(Observable.AXION_VARIANCE, Expected.meanOf(a.plus(-a.mean()).squared()));
    }

    energies.forEach((part, density) -> expected.put(part, Expected.meanOf(density)));
    Scalar total = energies.values().stream().reduce(Scalar::plus).orElseThrow();
    expected.put(Observable.ENERGY, Expected.meanOf(total));
    return expected;
  }

  private static double largestGaussTerm(Equations equations, State s) {
    double e2 = equations.model().e2();
    double charge =
        Math.max(
            s.phi().re().times(s.pi().im()).largest(), s.phi().im().times(s.pi().re()).largest());
    double largest = Math.max(s.electric().largest() / equations.dx(), 2 * e2 * charge);
    if (equations.model().coupling() instanceof Axion axion) {
      Vec both =
          equations.siteMagnetic(equations.gaugeBefore(s)).plus(equations.siteMagnetic(s.gauge()));
      Vec above = Vec.of(i -> s.axion().forward(i).times(both.get(i).up(i)));
      Vec below = Vec.of(i -> s.axion().backward(i).times(both.get(i).down(i)));
      largest =
          Math.max(
              largest, e2 * Equations.g(axion) / 4 * Math.max(above.largest(), below.largest()));
    }
    return largest;
  }

  private static double potential(Axion axion, double a) {
    double m2 = axion.mass() * axion.mass();
    if (axion.decayConstant().isEmpty()) {
      return m2 * a * a / 2;
    }
    double f = axion.decayConstant().getAsDouble();
    return m2 * f * f * (1 - StrictMath.cos(a / f));
  }
}
